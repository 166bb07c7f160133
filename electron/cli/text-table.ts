import { printable } from './terminal';

export interface TextColumn<Row> {
  readonly title: string;
  readonly alignsRight?: boolean;
  text(row: Row): string;
}

const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** The cells that a text takes in a terminal. */
const widthOf = (text: string): number =>
  /[^ -~]/.test(text) ? [...text.replace(/\p{M}/gu, '').replace(DOUBLE_WIDTH, '..')].length : text.length;

/** Aligned columns. Those with nothing in them are left out. */
export function textTable<Row>(rows: readonly Row[], columns: readonly TextColumn<Row>[]): string {
  const padded = columns.flatMap((column) => {
    const cells = rows.map((row) => printable(column.text(row)));
    if (!cells.some(Boolean)) return [];
    const width = cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), widthOf(column.title));
    const pad = (cell: string): string => {
      const gap = ' '.repeat(width - widthOf(cell));
      return column.alignsRight ? gap + cell : cell + gap;
    };
    return [[column.title, '-'.repeat(width), ...cells].map(pad)];
  });
  return (padded[0] ?? [])
    .map((_, line) =>
      padded
        .map((cells) => cells[line])
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
