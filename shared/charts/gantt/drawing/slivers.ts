import type { Piece } from './bar-pieces';
import type { Heights } from '../layout/layout';
import type { Pen } from '../../sketch';

/**
 * Jobs too narrow for a bar. Each column of pixels is shared out among the jobs in it, so a crowded plan shows how
 * much of its work is late, and costs no more to draw than the screen is wide.
 */
export class Slivers {
  private readonly columns = new Map<number, Map<Pen, number>>();

  add({ left, right }: Piece, pen: Pen): void {
    const first = Math.floor(left);
    for (let x = first; x === first || x < Math.floor(right); x++) {
      const counts = this.columns.get(x) ?? new Map<Pen, number>();
      this.columns.set(x, counts.set(pen, (counts.get(pen) ?? 0) + 1));
    }
  }

  /** Stacks the pens from the top down. A column that holds `tallPen` stands taller, which needs no colour to see. */
  draw(pens: readonly Pen[], tallPen: Pen, { top: rowTop, barTop, barBottom }: Heights): void {
    for (const [x, counts] of this.columns) {
      let top = counts.has(tallPen) ? Math.max(rowTop, barTop - 4) : barTop + 2;
      const heightOfOne = (barBottom + 1 - top) / [...counts.values()].reduce((sum, count) => sum + count);
      for (const pen of pens) {
        const count = counts.get(pen);
        if (count) pen.box(x, top, x + 1, (top += count * heightOfOne));
      }
    }
  }
}
