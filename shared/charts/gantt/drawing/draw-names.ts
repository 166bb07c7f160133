import { wordLateness } from '../../../words/lengths';
import { numbersIn } from '../../../words/numbers';
import { linksOf } from '../../plan-links';
import { punctualityOf } from '../../punctuality';
import { shortened, Sketch } from '../../sketch';
import { LATENESS_WIDTH } from '../layout/layout';
import type { RowSubject } from '../layout/rows';
import type { Scene } from '../layout/scene';

const MARGIN = 10;

function lateCount({ jobs }: RowSubject, { plan, locale }: Scene): string {
  const links = linksOf(plan);
  const late = jobs.reduce((count, job) => count + Number(links.dated(job).lateness > 0), 0);
  if (jobs.length === 0) return 'Idle';
  if (late === 0) return `${numbersIn(locale)(jobs.length)} job${jobs.length === 1 ? '' : 's'}`;
  return jobs.length < 1000 ? `${late} of ${jobs.length} late` : `${numbersIn(locale)(late)} late`;
}

/** The columns at the left: groups, and the names of machines or of orders. A name stays while its rows scroll by. */
export function drawNames(scene: Scene): Sketch {
  const { layout, palette, measure, plan, locale, lifted } = scene;
  const sketch = new Sketch();
  if (layout.left === 0) return sketch;
  const { groupWidth, nameWidth, isByOrder, list } = layout.rows;
  sketch.pen({ fill: palette.surface }).box(0, 0, layout.left, layout.bottom);
  const groupShade = sketch.pen({ fill: palette.surfaceAlt });
  const lines = sketch.pen({ stroke: palette.border });
  lines.line(layout.left - 1, 0, layout.left - 1, layout.bottom);

  function drawLateness({ jobs }: RowSubject, y: number): void {
    const dated = jobs.filter(({ due }) => due !== undefined).map(({ lateness }) => lateness);
    if (dated.length === 0) return;
    const lateness = dated.reduce((worst, next) => Math.max(worst, next));
    const fill = lateness === 0 ? palette.textMuted : palette[punctualityOf(lateness)];
    sketch.text(wordLateness(lateness, plan.zone, numbersIn(locale)), layout.left - 6, y, { fill, align: 'right' });
  }

  function drawName(subject: RowSubject, y: number): void {
    const x = (subject.group === undefined ? 0 : groupWidth) + MARGIN;
    const room = layout.left - x - 4 - (isByOrder ? LATENESS_WIDTH : 0);
    const name = shortened(subject.name || 'No work centre', room, measure, 600);
    const hasCount = layout.isRoomy && !isByOrder;
    const isRefused = lifted?.whyNot(subject) !== undefined;
    sketch.text(name, x, hasCount ? y - 7 : y, { fill: isRefused ? palette.onTime : palette.text, fontWeight: 600 });
    if (hasCount) sketch.text(lateCount(subject, scene), x, y + 7, { fill: palette.textMuted });
    if (isByOrder) drawLateness(subject, y);
  }

  let named: RowSubject | undefined;
  for (const { subject, index, top, bottom } of layout.shownRows()) {
    const [y, next, { group }] = [(top + bottom) / 2, list[index + 1]?.subject, subject];
    if (group !== undefined) groupShade.box(0, top, groupWidth, bottom);
    if (next !== subject) {
      const from = group !== undefined && next?.group === group ? groupWidth : 0;
      lines.line(from, bottom - 1, groupWidth + nameWidth, bottom - 1);
    }
    if (subject === named || y < layout.axisHeight) continue;
    if (group !== undefined && group !== named?.group) {
      sketch.text(shortened(group, groupWidth - MARGIN - 4, measure), MARGIN, y, { fill: palette.textMuted });
    }
    drawName((named = subject), y);
  }
  return sketch;
}
