import { dayNumber, dayStart } from '../../calendar/zone';
import { drawGantt } from '../../charts/gantt/drawing/draw-gantt';
import { closedIn, foldedScale, usableTimeline } from '../../charts/gantt/layout/closed-time';
import { chartHeight, Layout, RowSet } from '../../charts/gantt/layout/layout';
import { readableLength } from '../../charts/gantt/layout/opening-window';
import { machineSubjects, rowsOf, type Row } from '../../charts/gantt/layout/rows';
import type { TimeScale } from '../../charts/gantt/layout/time-scale';
import { lengthOf, wholePlan, workOf, type TimeWindow } from '../../charts/gantt/layout/time-window';
import { PRINT_COLOURS } from '../../charts/palette';
import type { Plan } from '../../project/plan';
import type { Project } from '../../project/project';
import { CHART_WIDTH, chartMarkup, textWidth } from './chart-style';
import { html, type Markup } from './markup';
import type { PlanWords } from './plan-words';

/** The rows of one chart fit under the key figures on the first page. */
const [ROWS_HEIGHT, LEAST_ROW_HEIGHT, GREATEST_ROW_HEIGHT] = [420, 17, 56];
const MOST_STRETCHES = 4;

/** Positions of stretches short enough to name their bars, each of whole days: the first few that hold any work. */
function stretchesOf(plan: Plan, scale: TimeScale, zone: string): { stretches: TimeWindow[]; isAll: boolean } {
  const work = scale.positions(workOf(plan));
  const length = lengthOf(work) / Math.ceil(lengthOf(work) / (1.25 * readableLength(plan, scale)));
  const stretches: TimeWindow[] = [];
  let from = work.from;
  while (from < work.to && stretches.length < MOST_STRETCHES) {
    const midnight = scale.positionOf(dayStart(dayNumber(scale.instantAt(from + length - 1), zone) + 1, zone));
    const to = work.to - midnight < length / 4 ? work.to : midnight;
    const shown = scale.instants({ from, to });
    if (plan.jobs.some(({ start, end }) => start < shown.to && end >= shown.from)) stretches.push({ from, to });
    from = to;
  }
  return { stretches, isAll: from >= work.to };
}

/** The window's chart. A long plan is drawn whole, and then its first days in stretches that can be read. */
export function ganttMarkup(project: Project, plan: Plan, words: PlanWords, locale: string): Markup {
  const timeline = usableTimeline(project.timeline);
  const scale = foldedScale(plan, timeline);
  const allRows = rowsOf(machineSubjects(plan, project)).filter(({ jobs }) => jobs.length > 0);

  function charts(heading: string, positions: TimeWindow): Markup {
    const { from, to } = scale.instants(positions);
    const rows = allRows.filter(
      ({ lane, jobs }) => lane === 0 || jobs.some(({ start, end }) => start < to && end > from),
    );
    const perChart = Math.ceil(rows.length / Math.ceil((rows.length * LEAST_ROW_HEIGHT) / ROWS_HEIGHT));
    const rowHeight = Math.min(GREATEST_ROW_HEIGHT, Math.floor(ROWS_HEIGHT / perChart));
    const chart = (some: readonly Row[]): Markup => {
      const size = { width: CHART_WIDTH, height: chartHeight(some.length, rowHeight, scale) };
      const layout = new Layout(new RowSet(some, textWidth), scale, positions, size);
      const scene = {
        plan,
        layout,
        palette: PRINT_COLOURS,
        measure: textWidth,
        locale,
        closed: closedIn(layout, timeline),
      };
      return chartMarkup('Gantt chart', size, drawGantt(scene));
    };
    return html`<h2>Gantt chart <span>${heading}</span></h2>
      ${rows.flatMap((_, at) => (at % perChart ? [] : [chart(rows.slice(at, at + perChart))]))}`;
  }

  const { stretches = [], isAll = true } = plan.zone ? stretchesOf(plan, scale, plan.zone) : {};
  if (isAll && stretches.length <= 1) return charts('', wholePlan(plan, scale));
  const longest = Math.max(...stretches.map(lengthOf));
  const details = stretches.map(({ from }) => {
    const [fold] = scale.foldsIn(scale.instants({ from, to: from }));
    // All at one scale, so that bars can be compared.
    return charts(`From ${words.day(fold?.to ?? Math.round(scale.instantAt(from)))}`, { from, to: from + longest });
  });
  return html`${isAll ? '' : charts('The whole plan', wholePlan(plan, scale))}${details}`;
}
