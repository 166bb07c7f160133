import { parseShifts } from '../../../../shared/calendar/shift-text';
import { describeFault } from '../../../../shared/planning/validate/fault';
import { planShop } from '../../../../shared/planning/solve/plan-shop';
import { applyEdit } from '../../../../shared/project/edits/apply-edit';
import { DEFAULT_SETTINGS, emptyProject } from '../../../../shared/project/new-project';
import type { Plan } from '../../../../shared/project/plan';
import type { Calendar, DatedTimeline, Job, Project, Settings } from '../../../../shared/project/project';
import { inThreadSolver } from '../../engine/support/in-thread-solver';

export const HOUR = 3600;

type Rows = Record<string, Partial<Job>>;
type Extras = Partial<Settings> & Partial<Pick<Project, 'timeline' | 'changeovers'>>;

/** Jobs by id, which is also each job's key. Rows are numbered as under a header. */
export function shopOf(rows: Rows, { timeline, changeovers, ...settings }: Extras = {}): Project {
  const jobs = Object.entries(rows).map(([job, cells], index) => ({ key: job, job, row: index + 2, ...cells }));
  return { ...emptyProject(timeline), jobs, changeovers, settings: { ...DEFAULT_SETTINGS, ...settings } };
}

export function calendarOf(shifts: string, rest: Partial<Calendar> = {}): Calendar {
  const parsed = parseShifts(shifts);
  if (!parsed.ok) throw new Error(parsed.message);
  return { week: parsed.week, holidays: [], downtime: [], overtime: [], ...rest };
}

/** From Monday 4 January 2027 in Berlin, eight hours a weekday. */
export const dayShift = (rest: Partial<DatedTimeline> = {}): DatedTimeline => ({
  kind: 'dated',
  start: '2027-01-04T08:00',
  zone: 'Europe/Berlin',
  calendar: calendarOf('Mon-Fri 08:00-16:00'),
  machineCalendars: {},
  ...rest,
});

/** An instant in January 2027 in Berlin. */
export const january = (day: number, time: string) =>
  Date.parse(`2027-01-${String(day).padStart(2, '0')}T${time}+01:00`);

export async function planOf(project: Project): Promise<Plan> {
  const result = await planShop(project, inThreadSolver);
  if (!result.ok) throw new Error(describeFault(result.faults[0]));
  return result.plan;
}

export const planned = async (project: Project) =>
  applyEdit(project, { kind: 'adopt-plan', plan: await planOf(project) });

export async function refusalOf(project: Project) {
  const result = await planShop(project, inThreadSolver);
  return result.ok ? [] : result.faults.map((fault) => describeFault(fault));
}

export const jobIn = (plan: Plan, id: string) => plan.jobs.find(({ job }) => job === id)!;

export const orderOf = (plan: Plan) => plan.jobs.map(({ job }) => job).join(' ');
