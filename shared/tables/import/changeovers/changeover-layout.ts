import { foldText, textOf } from '../../cells/cell';
import { textAt, type Row } from '../../files/sheet';
import { isWordFor, plainText } from '../../languages/languages';
import { englishKey, headerMeaning, headerUnit } from '../columns/header-meaning';
import { OPENING_ROWS } from '../layout/open-table';

/** Where a changeover table has what, by the index of the column. */
export interface Layout {
  readonly header: Row;
  readonly machine?: number;
  readonly from: number;
  /** Absent in a matrix. */
  readonly to?: number;
  /** One for each family of a matrix, and otherwise just one. */
  readonly times: readonly number[];
}

const FROM = /(?:^| )(?:from|von|previous|prev|predecessor|vorgänger)(?:$|[^\p{L}])/u;
const TO = /(?:^| )(?:to|nach|auf|zu|next|successor|nachfolger)(?:$|[^\p{L}])/u;
const TIME = /time|duration|setup|changeover|zeit|dauer/;

const wordsOf = (header: string): string =>
  foldText(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replaceAll('_', ' '));
const isMachine = (header: string): boolean =>
  headerMeaning(header)?.role === 'machine' || /^(?:line|group)$/.test(englishKey(header));

const SIDES = [
  ['from', isWordFor('from')],
  ['to', isWordFor('to')],
] as const;

/** A preposition tells the side only at the start: "de" is also in "Familia de destino". In Chinese it may be glued on. */
function foreignSide(header: string): 'from' | 'to' | undefined {
  const words = plainText(wordsOf(header)).match(/\p{L}+/gu) ?? [];
  const telling = [
    ...words.filter(({ length }) => length > 3),
    ...words.slice(0, 1),
    ...(header.match(/[^ -~]/g) ?? []).filter((sign) => sign > '\u3000'),
  ];
  return telling.flatMap((word) => SIDES.filter(([, is]) => is(word)).map(([side]) => side)).at(0);
}

function pairsLayout(header: Row): Layout | undefined {
  const headers = header.cells.map(textOf);
  const isEnglish = headers.some((text) => FROM.test(wordsOf(text)));
  const isSide = (text: string, side: string, pattern: RegExp): boolean =>
    isEnglish ? pattern.test(wordsOf(text)) : foreignSide(text) === side;
  const from = headers.findIndex((text) => isSide(text, 'from', FROM));
  const to = headers.findIndex((text, index) => index !== from && isSide(text, 'to', TO));
  if (from < 0 || to < 0) return undefined;
  const others = [...headers.keys()].filter((index) => headers[index] && index !== from && index !== to);
  const machine = others.find((index) => isMachine(headers[index]));
  const rest = others.filter((index) => index !== machine);
  const time =
    rest.find((index) => headerUnit(headers[index])) ??
    rest.find((index) => TIME.test(englishKey(headers[index])) && !/cost|kosten/i.test(headers[index])) ??
    // In the matrix "de,A,B", the "A" is a family.
    (rest.length === 1 && isEnglish ? rest[0] : undefined);
  return time === undefined ? undefined : { header, machine, from, to, times: [time] };
}

function matrixAt(header: Row, from: number): Layout | undefined {
  const times = [...header.cells.keys()].slice(from + 1);
  const machine = from > 0 && isMachine(textOf(header.cells[from - 1])) ? from - 1 : undefined;
  return from < 0 || times.length === 0 ? undefined : { header, machine, from, times };
}

/** A matrix's corner may be blank. Its header is then the row whose cells come back down the column before them. */
export function findLayout(rows: readonly Row[]): Layout | undefined {
  const opening = rows.slice(0, OPENING_ROWS);
  const withCorner = (header: Row): Layout | undefined => {
    const from = header.cells.findIndex((cell) => /^(?:from|von)\b/.test(foldText(textOf(cell))));
    return header.cells.slice(0, from).every((cell) => cell === '' || isMachine(textOf(cell)))
      ? matrixAt(header, from)
      : undefined;
  };
  const withLabels = (header: Row): Layout | undefined => {
    const first = header.cells.findIndex(Boolean);
    return [first - 1, first, first + 1]
      .map((from) => matrixAt(header, from))
      .find((layout) => {
        if (!layout || (layout.from > first && layout.machine === undefined)) return false;
        const below = rows.filter(({ number }) => number > header.number);
        const labels = new Set(below.map((row) => foldText(textAt(row, layout.from))).filter(Boolean));
        const named = layout.times.filter((index) => labels.has(foldText(textOf(header.cells[index]))));
        return 2 * named.length > Math.min(layout.times.length, OPENING_ROWS);
      });
  };
  for (const find of [(header: Row): Layout | undefined => pairsLayout(header) ?? withCorner(header), withLabels]) {
    for (const header of opening) {
      const layout = find(header);
      if (layout) return layout;
    }
  }
  return undefined;
}
