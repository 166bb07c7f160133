import { instantToMoment, momentToInstant } from '../../calendar/moments';
import { clockFor } from '../../calendar/working-clock';
import { HOUR_SECONDS } from '../../calendar/zone';
import { isSameData } from '../canonical-json';
import { withField } from '../cell-value';
import { MOMENT_COLUMNS, SPAN_COLUMNS } from '../project';
import type {
  ChangeoverTable,
  DatedTimeline,
  Job,
  Moment,
  Project,
  RouteStep,
  Settings,
  Span,
  Timeline,
} from '../project';

interface Conversion {
  span(span: Span): Span;
  moment(moment: Moment, edge: 'start' | 'end', machine: string): Moment;
}

/** A cell that cannot be converted stays as it is, and validation then points to it. */
function toDated(timeline: DatedTimeline): Conversion {
  return {
    span: (hours) => Number((hours * HOUR_SECONDS).toPrecision(14)),
    moment(hours, edge, machine) {
      const clock = clockFor(timeline, machine);
      const seconds = Math.round(Number(hours) * HOUR_SECONDS);
      if (!clock.reaches(seconds - 1) || !clock.reaches(seconds + 1)) return hours;
      const instant = edge === 'end' && seconds !== 0 ? clock.endAt(seconds) : clock.startAt(seconds);
      return instantToMoment(instant, timeline.zone);
    },
  };
}

function toPlain(timeline: DatedTimeline): Conversion {
  return {
    span: (seconds) => seconds / HOUR_SECONDS,
    moment(moment, edge, machine) {
      const instant = momentToInstant(String(moment), timeline.zone, edge);
      return Number.isNaN(instant) ? moment : clockFor(timeline, machine).workingTime(instant) / HOUR_SECONDS;
    },
  };
}

function convertSpans<Step extends RouteStep>(step: Step, { span }: Conversion): Step {
  const spans = SPAN_COLUMNS.flatMap((column) => (step[column] === undefined ? [] : [[column, span(step[column])]]));
  return {
    ...step,
    ...Object.fromEntries(spans),
    ...(step.otherDurations && { otherDurations: step.otherDurations.map(span) }),
  };
}

function convertSettings({ dueMargin, operationSlack, ...settings }: Settings, { span }: Conversion): Settings {
  return {
    ...settings,
    ...(dueMargin && { dueMargin: span(dueMargin) }),
    ...(operationSlack && { operationSlack: span(operationSlack) }),
  };
}

function convertJob(job: Job, convert: Conversion): Job {
  const { moment } = convert;
  const converted = { ...convertSpans(job, convert) };
  delete converted.expected;
  delete converted.lagEnd;
  for (const column of MOMENT_COLUMNS) {
    const edge = column === 'due' || column === 'deadline' ? 'end' : 'start';
    if (job[column] !== undefined) converted[column] = moment(job[column], edge, job.machine ?? '');
  }
  return converted;
}

function convertChangeovers(table: ChangeoverTable, { span }: Conversion): ChangeoverTable {
  const row = (cells: readonly (Span | null)[]): (Span | null)[] => cells.map((cell) => cell && span(cell));
  const rules = table.rules?.map((rule) => (rule.time === 'forbidden' ? rule : { ...rule, time: span(rule.time) }));
  return {
    ...withField(table, 'timeLeft', undefined),
    initial: row(table.initial),
    between: table.between.map(row),
    otherwise: span(table.otherwise),
    ...(rules && { rules }),
  };
}

function conversion(from: Timeline, to: Timeline): Conversion | undefined {
  if (from.kind === 'dated') return to.kind === 'plain' ? toPlain(from) : undefined;
  return to.kind === 'dated' ? toDated(to) : undefined;
}

export function setTimeline(project: Project, timeline: Timeline): Project {
  if (isSameData(project.timeline, timeline)) return project;
  const convert = conversion(project.timeline, timeline);
  if (!convert) return { ...project, timeline };
  return {
    ...withField(project, 'plan', undefined),
    timeline,
    settings: convertSettings(project.settings, convert),
    ...(project.routings && {
      routings: project.routings.map(({ part, steps }) => ({
        part,
        steps: steps.map((step) => ({
          ...convertSpans(step, convert),
          ...(step.otherTimes && { otherTimes: step.otherTimes.map((times) => convertSpans(times, convert)) }),
        })),
      })),
    }),
    jobs: project.jobs.map((job) => convertJob(job, convert)),
    ...(project.changeovers && { changeovers: convertChangeovers(project.changeovers, convert) }),
  };
}
