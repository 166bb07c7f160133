import { parseShifts } from '../../../../shared/calendar/shift-text';
import { planShop } from '../../../../shared/planning/solve/plan-shop';
import { datedTimeline, DEFAULT_SETTINGS, emptyProject, ROUND_THE_CLOCK } from '../../../../shared/project/new-project';
import { inThreadSolver } from '../../engine/support/in-thread-solver';
import { read } from './importing';

const HOSTILE = '<img src=x onerror=alert(1)>';

/** By due date from Monday 08:00: S1 08-12, S2 12 to Tuesday 10 (due Monday 15:00), S3 Tuesday 10-11; M1 Monday 08-10. */
const TABLE = `job,machine,duration (h),due,Customer
S3,Saw,1,2027-01-08,山田製作所
S1,Saw,4,2027-01-04 12:00,=cmd|calc
S2,Saw,6,2027-01-04 15:00,${HOSTILE}
M1,"${HOSTILE}",2,2027-01-05,Müller`;

export async function plannedShop() {
  const shifts = parseShifts('Mon-Fri 08:00-16:00');
  if (!shifts.ok) throw new Error(shifts.message);
  const timeline = datedTimeline(Date.UTC(2027, 0, 4, 7), 'Europe/Berlin', { ...ROUND_THE_CLOCK, week: shifts.week });
  const { jobs, extraColumns } = read(TABLE);
  const settings = { ...DEFAULT_SETTINGS, goal: 'tardiness', method: 'edd' } as const;
  const project = { ...emptyProject(timeline), name: HOSTILE, jobs, extraColumns, settings };
  const result = await planShop(project, inThreadSolver);
  if (!result.ok) throw new Error(result.faults[0].message);
  return { project: { ...project, plan: result.plan }, plan: result.plan };
}
