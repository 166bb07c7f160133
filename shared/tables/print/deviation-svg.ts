import type { Plan, PlannedJob } from '../../project/plan';
import { roundValues } from './chart-axes';
import { CHART_WIDTH, rounded, textWidth, timeliness } from './chart-style';
import { html, type Markup } from './markup';
import type { PlanWords } from './plan-words';

const [LEFT, TOP, PLOT_HEIGHT, WIDEST_SLOT, LONGEST_ID] = [60, 16, 130, 60, 14];

/** A bar for each job in running order: late above the line, early below it. */
export function deviationMarkup({ jobs, zone }: Plan, words: PlanWords): Markup {
  const latest = jobs.reduce((most, { lateness }) => Math.max(most, lateness), 0);
  const earliest = jobs.reduce((least, { lateness }) => Math.min(least, lateness), 0);
  if (latest === earliest) return html`<p>No job is early or late.</p>`;
  const y = (lateness: number): number => rounded(TOP + ((latest - lateness) / (latest - earliest)) * PLOT_HEIGHT);
  const slot = Math.min(WIDEST_SLOT, (CHART_WIDTH - LEFT) / jobs.length);
  const idWidth = jobs.reduce((widest, { job }) => Math.max(widest, textWidth(job)), 0);
  const hasIds = slot >= 10 && idWidth <= textWidth('0'.repeat(LONGEST_ID));
  const isTurned = idWidth > slot - 2;
  const bottom = TOP + PLOT_HEIGHT;

  const idLabel = ({ job }: PlannedJob, centre: number): Markup =>
    isTurned
      ? html`<text transform="translate(${centre + 3} ${bottom + 4}) rotate(-90) scale(0.85)" text-anchor="end"
          >${job}</text
        >`
      : html`<text x="${centre}" y="${bottom + 13}" text-anchor="middle">${job}</text>`;
  const bar = (job: PlannedJob, at: number): Markup => {
    const [from, top] = [rounded(LEFT + (at + 0.15) * slot), y(Math.max(job.lateness, 0))];
    const height = rounded(y(Math.min(job.lateness, 0)) - top);
    const shape = html`<rect
      class="${timeliness(job)}"
      x="${from}"
      y="${top}"
      width="${rounded(0.7 * slot)}"
      height="${height}"
    />`;
    return html`${job.lateness === 0 ? '' : shape}${hasIds ? idLabel(job, rounded(from + 0.35 * slot)) : ''}`;
  };
  const queueStart = ({ machine }: PlannedJob, at: number): Markup | string => {
    if (!machine || machine === jobs[at - 1]?.machine) return '';
    const [from, last] = [rounded(LEFT + at * slot), jobs[at + Math.floor(textWidth(machine) / slot)]];
    return html`<line class="grid" x1="${from}" x2="${from}" y1="0" y2="${bottom}" />
      <text x="${from + 3}" y="9" font-weight="700">${last?.machine === machine ? machine : ''}</text>`;
  };
  const level = (lateness: number): Markup =>
    html`<line class="grid" x1="${LEFT}" x2="${CHART_WIDTH}" y1="${y(lateness)}" y2="${y(lateness)}" />
      <text x="${LEFT - 4}" y="${y(lateness) + 3}" text-anchor="end"
        >${words.number(lateness)}${zone ? ' h' : ''}</text
      >`;
  const height = bottom + (hasIds && isTurned ? rounded(idWidth * 0.85) + 8 : 16);
  return html`<svg class="chart" role="img" aria-label="Deviation plot" viewBox="0 0 ${CHART_WIDTH} ${height}">
    ${roundValues(earliest, latest, 7).map(level)}${jobs.map(queueStart)}${jobs.map(bar)}
    <line class="zero" x1="${LEFT}" x2="${CHART_WIDTH}" y1="${y(0)}" y2="${y(0)}" />
  </svg>`;
}
