import { groupBy } from '../../../project/group-by';
import type { WorkCentre } from '../../../project/project';
import { listNames } from '../../../words/names';
import { foldText, textOf, unquoted, type Cell } from '../../cells/cell';
import { formatList } from '../../cells/format-cell';
import { quoted, splitList } from '../../cells/read-cell';
import type { ImportReport } from '../import-report';
import type { AddedField, Field } from './fields';
import { englishKey } from './header-meaning';

const A_CHOICE =
  /^(?:eligible|allowed|possible|compatible|capable|candidate|usable)|options$|^(?:machines|workcent(?:er|re)s)$/;
const SPACED_CODES = /^[a-z]*\d+(?: +[a-z]*\d+)+$/i;

const itemOf = (part: string): string => unquoted(part.trim());

/** The items of `[M1, M2]`, `{M1; M2}` or `['M1', 'M2']`. */
export function bracketedList(text: string): string[] | undefined {
  const [, inside] = /^[[{(]([^[\]{}()]*)[\]})]$/.exec(text) ?? [];
  return inside
    ?.split(inside.includes(';') ? ';' : SPACED_CODES.test(inside) ? ' ' : /[,|]/)
    .map(itemOf)
    .filter(Boolean);
}

const commaParts = (text: string): string[] =>
  text
    .split(/[,|，、；]| (?:or|oder|ou|o|lub) /)
    .map(itemOf)
    .filter(Boolean);

/** The names that several of these lists have. */
function sharedParts(texts: readonly string[]): string[] {
  const parts = texts.flatMap((text) => [...new Set(commaParts(text).map(foldText))]);
  return groupBy(parts, (part) => part).flatMap((same) => (same.length > 1 ? same[0] : []));
}

/** What each text that is a choice of machines lists. A comma may be part of a name, as in "Saw, large". */
function choicesIn(
  texts: readonly string[],
  centres: readonly WorkCentre[],
  isHeadedAsChoice: boolean,
  report: ImportReport,
): Map<string, string[]> {
  const hasLists = texts.some((text) => bracketedList(text) && /[,;|'"]|^.[a-z]*\d+ [a-z]*\d/i.test(text));
  const choices = new Map(
    texts.flatMap((text) => {
      const items = hasLists ? bracketedList(text) : undefined;
      return items ? [[text, items] as const] : [];
    }),
  );
  const described = new Set(centres.flatMap(({ name, group = name }) => [name, group]).map(foldText));
  const named = texts.flatMap((text) => choices.get(text) ?? splitList(text)).map(foldText);
  const known = new Set([...described, ...named, ...(isHeadedAsChoice ? sharedParts(texts) : [])]);
  const doubtful: string[] = [];
  for (const text of texts) {
    const parts = commaParts(text);
    if (text.includes(';') || choices.has(text) || described.has(foldText(text))) continue;
    const isKnown = (part: string): boolean => known.has(foldText(part));
    // "Saw/Drill" may be a choice, a route or a machine that does both.
    if (text.includes('/') && text.split(/ ?\/ ?/).every(isKnown)) doubtful.push(quoted(text));
    if (parts.length < 2) continue;
    const areNumbered = parts.every((part) => /\d$/.test(part));
    if (parts.every(isKnown) || (isHeadedAsChoice && areNumbered)) choices.set(text, parts);
    else if (isHeadedAsChoice || parts.some(isKnown) || areNumbered) doubtful.push(quoted(text));
  }
  const [example] = [...choices].filter(([, items]) => items.length > 1).map(([text]) => text);
  if (example) report.notice(`A list such as ${quoted(example)} is a choice of work centres.`);
  if (doubtful.length > 0) {
    const described = report.remedy('list the work centres with --machines FILE', 'add them under Work centres');
    report.notice(
      `Read ${listNames(doubtful, 3)} as one name${doubtful.length > 1 ? ' each' : ''}. For a choice, write ";" between the names, or ${described}.`,
    );
  }
  return choices;
}

/** Adds the machines of a column such as "Alternate machine" to each job's own. */
export function withOtherMachines(
  fields: readonly Field[],
  added: readonly AddedField[],
  report: ImportReport,
): Field[] {
  const others = added.filter(({ kind }) => kind === 'other-machine');
  for (const { header } of others) report.notice(`A job may also run on its ${quoted(header)}.`);
  const own = fields.find(({ column }) => column === 'machine')?.cells ?? [];
  const texts = others.length > 0 ? [...new Set([own, ...others.map(({ cells }) => cells)].flat().map(textOf))] : [];
  const known = new Set([...texts.flatMap(splitList).map(foldText), ...sharedParts(texts)]);
  const namesIn = (text: string): string[] =>
    commaParts(text).every((part) => known.has(foldText(part))) ? commaParts(text) : [text];
  const withOthers = (cell: Cell, position: number): Cell => {
    const names = others
      .map(({ cells }) => textOf(cells[position]))
      .filter((text) => !/^(?:|[-–—]|none|n\/a)$/i.test(text));
    return names.length > 0 ? [...new Set([textOf(cell), ...names.flatMap(namesIn)])].join(';') : cell;
  };
  return fields.map((field) =>
    field.column === 'machine' && others.length > 0 ? { ...field, cells: field.cells.map(withOthers) } : field,
  );
}

/** Rewrites a choice of machines that has commas or brackets, and its durations, as the list that Dueline reads. */
export function withPlainLists(
  fields: readonly Field[],
  centres: readonly WorkCentre[],
  report: ImportReport,
): Field[] {
  const { cells = [], header = '' } = fields.find(({ column }) => column === 'machine') ?? {};
  const machines = cells.map(textOf);
  const choices = choicesIn([...new Set(machines)], centres, A_CHOICE.test(englishKey(header)), report);
  const asMachines = (cell: Cell): Cell => {
    const items = choices.get(textOf(cell));
    return items ? formatList(items) : cell;
  };
  // "3,6" is one number, wherever a comma is the decimal mark.
  const asDurations = (cell: Cell, position: number): Cell => {
    const count = choices.get(machines[position])?.length;
    if (count === undefined || typeof cell !== 'string' || /^\d+,\d+(?: ?\p{L}+\.?)?$/u.test(cell)) return cell;
    const items = bracketedList(cell) ?? (cell.includes(', ') ? cell.split(', ') : commaParts(cell));
    return items.length === count ? items.join(';') : cell;
  };
  const asTools = (cell: Cell): Cell => {
    const items = /[,;'"]|^\[\]$/.test(textOf(cell)) ? bracketedList(textOf(cell)) : undefined;
    return items ? formatList(items) : cell;
  };
  return fields.map((field) => {
    const rewrite = { machine: asMachines, duration: asDurations, tool: asTools }[field.column as string];
    return rewrite ? { ...field, cells: field.cells.map(rewrite) } : field;
  });
}
