import type { ChangeoverTable, Span } from '../../shared/project/project';
import { formatSpan } from '../../shared/tables/cells/format-cell';
import type { Notation } from '../../shared/tables/cells/notation';
import { readCell } from '../../shared/tables/cells/read-cell';

/** The row of the work centre's present state. No family has an empty name. */
export const START = '';

/** What the planner has typed, by `cellName`. An empty cell takes the default. */
export type CellTexts = Map<string, string>;

export const cellName = (from: string, to: string): string => JSON.stringify([from, to]);
export const rowTitle = (from: string): string => from || 'Plan start';

/** Changeovers are short, so here a bare number means minutes. */
export const inMinutes = (notation: Notation): Notation => ({ ...notation, unit: 'min' });

export function spanText(span: Span, notation: Notation): string {
  return notation.kind === 'dated' && span % 60 === 0 ? String(span / 60) : formatSpan(span, notation);
}

export function textsOf({ families, initial, between }: ChangeoverTable, notation: Notation): CellTexts {
  const texts: CellTexts = new Map();
  [initial, ...between].forEach((row, index) =>
    row.forEach((span, to) => {
      if (span !== null) texts.set(cellName(families[index - 1] ?? START, families[to]), spanText(span, notation));
    }),
  );
  return texts;
}

export function whyUnread(text: string, notation: Notation): string | undefined {
  const reading = readCell('setup_time', text, notation);
  return 'reason' in reading ? reading.reason : undefined;
}

/** The first cell that cannot be read, as a sentence. */
export function firstFault(texts: CellTexts, otherwise: string, notation: Notation): string | undefined {
  for (const [name, text] of texts) {
    const reason = whyUnread(text, notation);
    const [from, to] = reason ? (JSON.parse(name) as string[]) : [];
    if (reason) return `${rowTitle(from)} to ${to}: ${reason}`;
  }
  const reason = whyUnread(otherwise, notation);
  return reason && `Empty cells: ${reason}`;
}

/** With nothing filled in there is no table, and so no changeover. */
export function tableOf(
  families: readonly string[],
  texts: CellTexts,
  otherwise: string,
  notation: Notation,
): ChangeoverTable | undefined {
  function read(text: string | undefined): Span | null {
    const reading = text ? readCell('setup_time', text, notation) : { value: undefined };
    return ('value' in reading ? reading.value : undefined) ?? null;
  }
  const [initial, ...between] = [START, ...families].map((from) =>
    families.map((to) => read(texts.get(cellName(from, to)))),
  );
  const table = { families: [...families], initial, between, otherwise: read(otherwise) ?? 0 };
  return table.otherwise > 0 || [initial, ...between].some((row) => row.some((span) => span !== null))
    ? table
    : undefined;
}
