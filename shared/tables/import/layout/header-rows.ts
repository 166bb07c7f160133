import { textOf, type Cell } from '../../cells/cell';
import { unitNamed } from '../../cells/read-span';
import { cellAt, type Row } from '../../files/sheet';
import { headerMeaning, headerUnit } from '../columns/header-meaning';
import { filledCells, isFigure, isRule, isSpreadTitle } from './row-shapes';

/** The names of the columns, and the one or two rows that give them. */
export interface Header {
  readonly names: readonly string[];
  readonly rows: readonly Row[];
}

const SAMPLE_ROWS = 20;
/** Words that only end a header: "Due" above "Date". */
const ENDING = /^(?:no|nr|number|nummer|#|id|code|name|date|datum|time|zeit|description)\.?$/i;
const RECORDED = /^(?:actuals?|act|real|réel|ist|booked|reported|gemeldet)\b/i;
const OF_A_PLAN = /^(?:duration|time_per_piece|setup_time|quantity|due|release|deadline|pinned_start)$/;

const namesIn = ({ cells }: Row): string[] => cells.map((cell) => textOf(cell).normalize('NFC').replace(/\s+/g, ' '));
const roleOf = (name: string): string | undefined => (name ? headerMeaning(name)?.role : undefined);
const unbracketed = (cell: Cell): string => textOf(cell).replace(/^[([]|[)\]]$/g, '');
const isBracketed = (cell: Cell): boolean => /^[([].*[)\]]$/.test(textOf(cell));

/** The group above each column. Where nothing is merged, a group reaches as far as the next. */
function groupsOf(upper: Row, lower: readonly string[]): string[] {
  const written = namesIn(upper);
  let [group, last] = ['', -1];
  return Array.from({ length: Math.max(written.length, lower.length) }, (_, at) => {
    if (written[at]) {
      const isGroup = !upper.mergedUpTo && lower[at] && lower[at] !== written[at];
      [group, last] = [written[at], upper.mergedUpTo?.[at] ?? (isGroup ? Infinity : at)];
    } else if (!lower[at]) last = -1;
    return at <= last ? group : '';
  });
}

/** One name from two. The lower one stands alone if it says all, and if no other column has it. */
function joinedName(group: string, name: string, isRepeated: boolean, isSurelyAbove: boolean): string {
  if (!group || !name || group === name) return name || group;
  if (isBracketed(name)) return `${group} (${unbracketed(name)})`;
  const [role, both] = [roleOf(name), group.endsWith('-') ? group + name : `${group} ${name}`];
  if (RECORDED.test(group)) {
    const isRecord = isRepeated || (isSurelyAbove ? OF_A_PLAN : /duration|time/).test(role ?? 'duration');
    return isRecord ? `${name} (actual)` : name;
  }
  if (!isSurelyAbove && !isRepeated && role && !/duration|time|quantity/.test(role)) return name;
  const unit = headerUnit(group);
  const named = [both, `${name} ${group}`].find(roleOf);
  if (named && (isRepeated || roleOf(named) !== role || (unit && !headerUnit(name)))) return named;
  if (!role) return isSurelyAbove || isRepeated ? both : name;
  if (isRepeated) return `${name} (${unbracketed(group)})`;
  return typeof unit === 'string' && /duration|time/.test(role) && !headerUnit(name) ? `${name} (${unit})` : name;
}

function joinedNames(upper: Row, lower: Row): string[] {
  const names = namesIn(lower);
  return groupsOf(upper, names).map((group, at) => {
    const name = names[at] ?? '';
    const isSurelyAbove = upper.mergedUpTo !== undefined || cellAt(upper, at) !== '';
    return joinedName(group, name, names.indexOf(name) !== names.lastIndexOf(name), isSurelyAbove);
  });
}

const holdsFigures = (rows: readonly Row[], at: number): boolean => rows.some((row) => isFigure(cellAt(row, at)));

/** A job whose figures are mistyped has none either, so the words themselves must be those of a header. */
function continuesHeader(upper: Row, lower: Row, sample: readonly Row[]): boolean {
  if (isRule(lower) || filledCells(lower).some(isFigure)) return false;
  const above = namesIn(upper);
  const added = [...namesIn(lower).entries()].filter(([at, name]) => name && name !== above[at]);
  const telling = added.filter(([at, name]) => {
    const group = above[at] ?? '';
    if (!group || group.endsWith('-') || ENDING.test(name) || headerUnit(name) || roleOf(name)) return true;
    const meaning = headerMeaning(`${group} ${name}`);
    return meaning !== undefined && meaning.nuance !== 'last-resort';
  });
  return telling.length * 2 >= added.length && telling.some(([at]) => holdsFigures(sample, at));
}

/** A row above a header that is complete without it is a title. */
function completesHeader(upper: Row, lower: Row, sample: readonly Row[]): boolean {
  const cells = filledCells(upper);
  const isTitle = cells.some((cell) => isFigure(cell) || /:(?: |$)/.test(textOf(cell)));
  if (
    isTitle ||
    isRule(upper) ||
    isSpreadTitle(upper) ||
    upper.number + 1 !== lower.number ||
    (cells.length === 1 && upper.cells.length === 1)
  )
    return false;
  const own = namesIn(lower);
  return joinedNames(upper, lower).some((name, at) => {
    if (name === (own[at] ?? '')) return false;
    if (!own[at]) return sample.some((row) => cellAt(row, at) !== '');
    const addsUnit = roleOf(name) !== undefined && headerUnit(name) !== headerUnit(own[at]);
    const isNewRole = roleOf(name) !== roleOf(own[at]) && !own.some((other) => roleOf(other) === (roleOf(name) ?? ''));
    return addsUnit || isNewRole || own.indexOf(own[at]) !== at;
  });
}

export function isUnitsRow(row: Row, names: readonly string[]): boolean {
  const units = unitsIn(row, names);
  const filled = units.filter((cell) => cell !== '');
  if (filled.length === 0 || filled.some(isFigure)) return false;
  const under = (role: RegExp): Cell[] => units.filter((cell, at) => cell !== '' && role.test(roleOf(names[at]) ?? ''));
  const isShort = filled.every((cell) => textOf(cell).length <= 6);
  const isUnit = (cell: Cell): boolean => unitNamed(unbracketed(cell).split('/')[0].trim()) !== undefined;
  const namesColumn = (cell: Cell): boolean => /^(?:due|job|machine|setup_time)$/.test(roleOf(textOf(cell)) ?? '');
  return (
    filled.every(isBracketed) ||
    (under(/^(?:duration|time_per_piece|setup_time)$/).some(isUnit) &&
      !filled.some((cell) => !isUnit(cell) && textOf(cell).length > 2 && namesColumn(cell))) ||
    (isShort && under(/^(?:job|duration|due)$/).length === 0 && under(/quantity|cost|fee/).length > 0)
  );
}

/** A header that is merged downwards stands in the row of units too. */
const unitsIn = (row: Row, names: readonly string[]): Cell[] =>
  namesIn(row).map((text, at) => (text === names[at] ? '' : row.cells[at]));

export function withUnits(names: readonly string[], row: Row): string[] {
  const units = unitsIn(row, names);
  return names.map((name, at) => (units[at] ? `${name} (${unbracketed(units[at])})` : name));
}

/** The header at `position`, with the row below or, if `mayReachUp`, the row above, where they name the columns together. */
export function headerAt(all: readonly Row[], position: number, mayReachUp: boolean): Header {
  const [above, row, below] = [all[position - 1], all[position], all[position + 1]];
  const sample = all.slice(position + 2, position + 2 + SAMPLE_ROWS);
  const names = namesIn(row);
  if (below && continuesHeader(row, below, sample)) {
    const joined = joinedNames(row, below);
    const known = (some: readonly string[]): number => new Set(some.map(roleOf).filter(Boolean)).size;
    if (!isUnitsRow(below, names) || known(joined) > known(withUnits(names, below)))
      return { names: joined, rows: [row, below] };
  }
  if (mayReachUp && above && below && completesHeader(above, row, [below, ...sample])) {
    return { names: joinedNames(above, row), rows: [above, row] };
  }
  return { names, rows: [row] };
}
