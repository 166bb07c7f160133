import { foldText } from '../../shared/tables/cells/cell';
import { formatList } from '../../shared/tables/cells/format-cell';

export interface Suggestion {
  readonly name: string;
  /** The cell's whole text if this one is taken. */
  readonly text: string;
}

const MOST_SUGGESTED = 8;

/**
 * Known names for what is being typed, which in a list is its last part: first those that begin so, then those that
 * hold it. A name that is complete needs none, and so the arrow keys leave the cell as usual.
 */
export function suggestNames(typed: string, known: readonly string[], isList: boolean): Suggestion[] {
  const parts = isList ? typed.split(/(?<!\\);/) : [typed];
  const last = parts.pop()?.trim().replaceAll('\\;', ';') ?? '';
  if (known.includes(last)) return [];
  const sought = foldText(last);
  const listed = new Set(parts.map((part) => foldText(part.trim())));
  const before = parts.map((part) => `${part.trim()}; `).join('');
  return known
    .map((name) => ({ name, folded: foldText(name) }))
    .filter(({ folded }) => folded.includes(sought) && !listed.has(folded))
    .sort((a, b) => Number(b.folded.startsWith(sought)) - Number(a.folded.startsWith(sought)))
    .slice(0, MOST_SUGGESTED)
    .map(({ name }) => ({ name, text: before + (isList ? formatList([name]) : name) }));
}
