import { clockFor } from '../../calendar/working-clock';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { Timeline } from '../../project/project';
import { dateTicks, roundValues, type Tick } from './chart-axes';
import { CHART_WIDTH, legend, rounded, textWidth, timeliness } from './chart-style';
import { html, type Markup } from './markup';
import type { PlanWords } from './plan-words';

const [AXIS_HEIGHT, LONGEST_NAME, LANES_PER_CHART, NARROWEST_PAUSE] = [16, 22, 8, 8];
/** Beyond this, closed hours would be hairlines. */
const SHADED_SPAN_MS = 120 * 86_400_000;

type Scale = (instant: Instant) => number;

function box(style: string, from: number, to: number, top: number, height: number): Markup {
  return html`<rect
    class="${style}"
    x="${rounded(from)}"
    y="${top}"
    width="${rounded(Math.max(to - from, 0.2))}"
    height="${height}"
  />`;
}

type Stretch = readonly [from: number, to: number];

/** The parts of a bar that lie outside the closed stretches, which are in order. */
function workingParts([from, to]: Stretch, closed: readonly Stretch[]): Stretch[] {
  const edges = [from, ...closed.filter((pause) => pause[0] >= from && pause[1] <= to).flat(), to];
  return edges.flatMap((edge, at): Stretch[] => (at % 2 ? [] : [[edge, edges[at + 1]]]));
}

/** A bar thins out where work pauses. The id runs along its widest part, or across it, or is left out. */
function barMarkup(job: PlannedJob, x: Scale, pauses: readonly Stretch[], top: number, height: number): Markup {
  const parts = workingParts([x(job.start), x(job.end)], pauses);
  const [from, to] = parts.reduce((widest, part) => (part[1] - part[0] > widest[1] - widest[0] ? part : widest));
  const [length, middle] = [textWidth(job.job) + 3, top + height / 2];
  const turn = length <= to - from ? 0 : length * 0.85 <= height && to - from >= 9 ? -90 : undefined;
  const place = `translate(${rounded((from + to) / 2)} ${middle}) rotate(${turn ?? 0}) scale(${turn ? 0.85 : 1})`;
  const tone = job.lateness > 0 ? 'on-dark' : '';
  const label = html`<text class="${tone}" transform="${place}" y="3.5" text-anchor="middle">${job.job}</text>`;
  const changeover = job.changeover > 0 ? workingParts([x(job.changeoverStart), x(job.start)], pauses) : [];
  return html`${changeover.map((part) => box('changeover', ...part, middle - 4, 8))}
  ${parts.length > 1 ? box(timeliness(job), x(job.start), x(job.end), middle - 1, 2) : ''}
  ${parts.map((part) => box(timeliness(job), ...part, top, height))} ${turn === undefined ? '' : label}`;
}

const shortName = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);

/** A lane for each work centre. Many lanes become several charts, so that a page can break between them. */
export function ganttMarkup(plan: Plan, timeline: Timeline, words: PlanWords, locale: string): Markup {
  const { start, zone, machines } = plan;
  const end = plan.jobs.reduce((latest, job) => Math.max(latest, job.end), start + (zone ? 3_600_000 : 1));
  const left = 8 + machines.reduce((widest, name) => Math.max(widest, 1.1 * textWidth(shortName(name))), 0);
  const x: Scale = (instant) => left + ((instant - start) / (end - start)) * (CHART_WIDTH - left - 1);
  const ticks: Tick[] = zone
    ? dateTicks(start, end, zone, locale, 12)
    : roundValues(start, end, 12).map((at) => ({ at, label: words.number(at) }));
  const queues = new Map(machines.map((machine): [string, PlannedJob[]] => [machine, []]));
  for (const job of plan.jobs) queues.get(job.machine)?.push(job);
  const laneHeight = machines.length <= 3 ? 60 : machines.length <= 6 ? 40 : 28;
  const closedOf = (machine: string): { from: number; to: number }[] =>
    timeline.kind === 'dated' && zone && end - start < SHADED_SPAN_MS
      ? clockFor(timeline, machine).closedPeriods(start, end)
      : [];

  const lane = (machine: string, at: number): Markup => {
    const top = AXIS_HEIGHT + at * laneHeight;
    const closed = closedOf(machine).map(({ from, to }): Stretch => [x(Math.max(from, start)), x(Math.min(to, end))]);
    const pauses = closed.filter(([from, to]) => to - from >= NARROWEST_PAUSE);
    return html`${closed.map((stretch) => box('closed', ...stretch, top, laneHeight))}
      <line class="grid" x1="0" x2="${CHART_WIDTH}" y1="${top + laneHeight}" y2="${top + laneHeight}" />
      <text y="${top + laneHeight / 2 + 4}" font-weight="700">${shortName(machine)}</text>
      ${(queues.get(machine) ?? []).map((job) => barMarkup(job, x, pauses, top + 4, laneHeight - 8))}`;
  };
  const chart = (lanes: readonly string[]): Markup => {
    const height = AXIS_HEIGHT + lanes.length * laneHeight;
    const tick = ({ at, label }: Tick): Markup =>
      html`<line class="grid" x1="${rounded(x(at))}" x2="${rounded(x(at))}" y1="2" y2="${height}" />
        ${x(at) + textWidth(label) < CHART_WIDTH ? html`<text x="${rounded(x(at) + 3)}" y="10">${label}</text>` : ''}`;
    return html`<svg class="chart" role="img" aria-label="Gantt chart" viewBox="0 0 ${CHART_WIDTH} ${height + 1}">
      ${ticks.map(tick)}${lanes.map(lane)}
    </svg>`;
  };
  const charts = machines.flatMap((_, at) =>
    at % LANES_PER_CHART ? [] : [chart(machines.slice(at, at + LANES_PER_CHART))],
  );
  return html`${charts}${legend({
    early: 'Early',
    'on-time': 'On time',
    late: 'Late',
    ...(plan.figures.totalChangeover > 0 && { changeover: 'Changeover' }),
    ...(machines.some((machine) => closedOf(machine).length > 0) && { closed: 'Closed' }),
  })}`;
}
