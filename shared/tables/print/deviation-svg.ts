import { datedEnds, endName } from '../../charts/deviation';
import { PRINT_COLOURS } from '../../charts/palette';
import { punctualityOf } from '../../charts/punctuality';
import { roundValues } from '../../charts/round-step';
import { LABEL_SIZE, Sketch } from '../../charts/sketch';
import type { Plan } from '../../project/plan';
import { countedNoun } from '../../words/figures';
import { CHART_WIDTH, chartMarkup, textWidth } from './chart-style';
import { html, type Markup } from './markup';
import type { PlanWords } from './plan-words';

const [LEFT, TOP, BOTTOM, WIDEST_SLOT, LONGEST_NAME] = [84, 18, 148, 60, 90];

/** A bar for each job or order: late above the line, early below it. Orders stand worst first, jobs in running order. */
export function deviationMarkup(plan: Plan, words: PlanWords): Markup {
  const [jobs, noun] = [datedEnds(plan), countedNoun(plan)];
  if (noun === 'order') jobs.sort((a, b) => b.lateness - a.lateness);
  const latest = jobs.reduce((most, { lateness }) => Math.max(most, lateness), 0);
  const earliest = jobs.reduce((least, { lateness }) => Math.min(least, lateness), 0);
  if (latest === earliest) return html`<p>No ${noun} is early or late.</p>`;
  const y = (lateness: number): number => TOP + ((latest - lateness) / (latest - earliest)) * (BOTTOM - TOP);
  const slot = Math.min(WIDEST_SLOT, (CHART_WIDTH - LEFT) / jobs.length);
  const nameWidth = slot < LABEL_SIZE ? Infinity : Math.max(...jobs.map((job) => textWidth(endName(job))));
  const [hasNames, upright] = [nameWidth <= LONGEST_NAME, nameWidth > slot - 2];

  const sketch = new Sketch();
  const { text, textMuted, border, early, onTime, late } = PRINT_COLOURS;
  const grid = sketch.pen({ stroke: border });
  const bars = {
    early: sketch.pen({ fill: early }),
    onTime: sketch.pen({ fill: onTime }),
    late: sketch.pen({ fill: late }),
  };
  sketch.pen({ stroke: text }).line(LEFT, y(0), CHART_WIDTH, y(0));
  for (const level of roundValues(earliest, latest, 6)) {
    grid.line(LEFT, y(level), CHART_WIDTH, y(level));
    sketch.text(words.lateness(level), LEFT - 4, y(level), { fill: textMuted, align: 'right' });
  }
  jobs.forEach((job, at) => {
    const [left, { lateness, machine }] = [LEFT + at * slot, job];
    const [from, top] = [left + 0.15 * slot, y(Math.max(lateness, 0))];
    bars[punctualityOf(lateness)].box(from, top, from + Math.max(1, 0.7 * slot), y(Math.min(lateness, 0)));
    if (hasNames)
      sketch.text(endName(job), left + slot / 2, BOTTOM + (upright ? 4 : 10), {
        fill: text,
        align: upright ? 'right' : 'center',
        upright,
      });
    if (noun === 'order' || !machine || machine === jobs[at - 1]?.machine) return;
    grid.line(left, 0, left, BOTTOM);
    const hasRoom = jobs[at + Math.floor(textWidth(machine, 600) / slot)]?.machine === machine;
    if (hasRoom) sketch.text(machine, left + 3, 7, { fill: text, fontWeight: 600 });
  });
  const height = BOTTOM + (hasNames && upright ? Math.ceil(nameWidth) + 8 : 18);
  return chartMarkup('Deviation plot', { width: CHART_WIDTH, height }, [sketch]);
}
