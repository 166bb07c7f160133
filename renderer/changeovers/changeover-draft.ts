import type { ChangeoverRule, ChangeoverTable, Span } from '../../shared/project/project';
import { formatSpan } from '../../shared/tables/cells/format-cell';
import type { Notation } from '../../shared/tables/cells/notation';
import { readCell } from '../../shared/tables/cells/read-cell';

/** The row of the work centre's present state. No family has an empty name. */
export const START = '';

/** A work centre or group, or `undefined` for the table that holds everywhere. */
export type Scope = string | undefined;

/** What the planner has typed, by `cellName`. An empty cell takes the next wider table's, or the default. */
export type CellTexts = Map<string, string>;
export type Tables = Map<Scope, CellTexts>;

const FORBIDDEN = 'x';

export const cellName = (from: string, to: string): string => JSON.stringify([from, to]);
export const familiesOfCell = (name: string): [from: string, to: string] => JSON.parse(name) as [string, string];
export const rowTitle = (from: string): string => from || 'Plan start';
export const isForbidden = (text: string): boolean => /^[x×]$/i.test(text.trim());

/** Changeovers are short, so here a bare number means minutes. */
export const inMinutes = (notation: Notation): Notation => ({ ...notation, unit: 'min' });

export function spanText(span: Span, notation: Notation): string {
  return notation.kind === 'dated' && span % 60 === 0 ? String(span / 60) : formatSpan(span, notation);
}

export function tablesOf({ families, initial, between, rules = [] }: ChangeoverTable, notation: Notation): Tables {
  const tables: Tables = new Map();
  function fill({ machine, from = START, to, time }: ChangeoverRule): void {
    const texts = tables.get(machine) ?? new Map<string, string>();
    tables.set(machine, texts.set(cellName(from, to), time === 'forbidden' ? FORBIDDEN : spanText(time, notation)));
  }
  [initial, ...between].forEach((row, index) =>
    row.forEach((time, to) => time !== null && fill({ from: families[index - 1], to: families[to], time })),
  );
  rules.forEach(fill);
  return tables;
}

export function whyUnread(text: string, notation: Notation): string | undefined {
  const reading = readCell('setup_time', text, notation);
  return 'reason' in reading ? reading.reason : undefined;
}

export const whyCellUnread = (text: string, notation: Notation): string | undefined =>
  isForbidden(text) ? undefined : whyUnread(text, notation);

/** The first cell that cannot be read, as a sentence. */
export function firstFault(tables: Tables, otherwise: string, notation: Notation): string | undefined {
  for (const [scope, texts] of tables) {
    for (const [name, text] of texts) {
      const reason = whyCellUnread(text, notation);
      const [from, to] = reason ? familiesOfCell(name) : [START];
      if (reason) return `${scope ? `${scope}, ` : ''}${rowTitle(from)} to ${to}: ${reason}`;
    }
  }
  const reason = whyUnread(otherwise, notation);
  return reason && `Empty cells: ${reason}`;
}

/** Times that hold everywhere go into the matrix, and the rest are rules. With nothing filled in there is no table. */
export function tableOf(
  families: readonly string[],
  tables: Tables,
  otherwise: string,
  notation: Notation,
): ChangeoverTable | undefined {
  function read(text: string | undefined): Span | null {
    const reading = text ? readCell('setup_time', text, notation) : { value: undefined };
    return ('value' in reading ? reading.value : undefined) ?? null;
  }
  const rules = [...tables].flatMap(([machine, texts]) =>
    [...texts].flatMap(([name, text]): ChangeoverRule | [] => {
      const time = isForbidden(text) ? 'forbidden' : machine === undefined ? null : read(text);
      if (time === null) return [];
      const [from, to] = familiesOfCell(name);
      return { ...(machine !== undefined && { machine }), ...(from !== START && { from }), to, time };
    }),
  );
  const [initial, ...between] = [START, ...families].map((from) =>
    families.map((to) => read(tables.get(undefined)?.get(cellName(from, to)))),
  );
  const table = { families: [...families], initial, between, otherwise: read(otherwise) ?? 0 };
  if (rules.length > 0) return { ...table, rules };
  const hasTimes = table.otherwise > 0 || [initial, ...between].some((row) => row.some((span) => span !== null));
  return hasTimes ? table : undefined;
}
