import { expect, test } from 'vitest';
import { momentToInstant } from '../../../shared/calendar/moments';
import { seededRandom } from '../../../shared/engine/random';
import { promiseJob } from '../../../shared/planning/promise/promise-job';
import { planShop } from '../../../shared/planning/solve/plan-shop';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import { parseProject, serializeProject } from '../../../shared/project/file/file-format';
import { isStale } from '../../../shared/project/fingerprint';
import type { Project } from '../../../shared/project/project';
import { isFinished } from '../../../shared/project/remaining-work';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { nextMorning, projectFrom, updated } from './support/daily-round';
import { ShopFloor } from './support/shop-floor';
import { HOUR, january } from './support/shops';

const WORK_CENTRES = [
  { name: 'Mill 1', group: 'Mills' },
  { name: 'Mill 2', group: 'Mills', speed: 0.5 },
  { name: 'Oven', count: 2 },
];
const CHANGEOVERS = { families: [], initial: [], between: [], otherwise: HOUR / 2 };

/** One planner's week. Each step checks what it must not lose. */
class Week {
  project: Project;
  /** Orders that this morning's file lists as unfinished, with their operations. */
  reportedOpen: string[] = [];
  readonly promises = new Map<string, number>();
  promisesKept = 0;

  constructor(
    readonly floor: ShopFloor,
    hasChangeovers: boolean,
  ) {
    const project = projectFrom(floor.file());
    const settings = { ...project.settings, timeLimitSeconds: 0.5 };
    this.project = {
      ...project,
      settings,
      workCentres: WORK_CENTRES,
      ...(hasChangeovers && { changeovers: CHANGEOVERS }),
    };
  }

  async plan(stop?: AbortSignal) {
    const result = await planShop(this.project, inThreadSolver, { stop });
    if (!result.ok) return expect(result.faults).toMatchObject([{ kind: 'no-jobs' }]);
    this.project = applyEdit(this.project, { kind: 'adopt-plan', plan: result.plan });
  }

  async promise(machines: string[]) {
    const steps = machines.map((machine) => ({ machine, duration: 3 * HOUR, family: 'X' }));
    const result = await promiseJob(this.project, steps.length > 1 ? { steps } : steps[0], inThreadSolver);
    if (!result.ok) return expect(result.faults).toEqual([]);
    this.project = applyEdit(this.project, result.promise.edit);
    this.promises.set(result.promise.key, result.promise.promised);
  }

  reopen() {
    const parsed = parseProject(serializeProject(this.project));
    expect(parsed).toEqual({ ok: true, project: this.project });
    if (parsed.ok) this.project = parsed.project;
  }

  check() {
    const { jobs, plan } = this.project;
    const open = jobs.filter((job) => !isFinished(job));
    expect(open.map(({ job, order, operation }) => (order ? `${order}/${operation}` : job))).toEqual(
      expect.arrayContaining(this.reportedOpen),
    );
    const promised = open.filter(({ key }) => this.promises.has(key));
    for (const { key, deadline } of promised)
      expect(momentToInstant(String(deadline), 'Europe/Berlin')).toBe(this.promises.get(key));
    if (!plan || isStale(this.project, plan)) return;
    expect(plan.jobs.map(({ key }) => key).sort()).toEqual(open.map(({ key }) => key).sort());
    if ('conflict' in plan.verdict) return expect(plan.verdict.conflict).not.toEqual([]);
    for (const { key, end } of plan.jobs) expect(end).toBeLessThanOrEqual(this.promises.get(key) ?? Infinity);
    this.promisesKept += promised.length;
  }
}

async function walk(seed: number, isRouted: boolean): Promise<Week> {
  const random = seededRandom(seed);
  const floor = new ShopFloor(random, isRouted);
  const week = new Week(floor, seed % 2 === 0);
  await week.plan();
  for (let day = 5; day <= 9; day++) {
    floor.workADay(day);
    const [now, start] = [january(day, '08:05'), `2027-01-0${day}T08:00`];
    week.reportedOpen = [];
    const steps = [
      () => week.plan(),
      () => week.plan(AbortSignal.abort()),
      () => week.promise(isRouted ? ['Saw', 'Mills'] : ['Saw']),
      () => week.reopen(),
      () => {
        week.project = nextMorning(week.project, start, now, [], random.below(2) * 4);
        return week.plan();
      },
      () => {
        week.project = updated(week.project, floor.file(), now);
        week.reportedOpen = floor.openJobs();
      },
    ];
    while (steps.length > 0) {
      await steps.splice(random.below(steps.length), 1)[0]();
      week.check();
    }
    await week.plan();
    week.check();
  }
  week.reopen();
  return week;
}

test.each([
  ['one machine', false],
  ['a routed shop', true],
])(
  'five days on %s lose no reported job, break no promise unsaid, and save what reads back',
  async (_, isRouted) => {
    let promisesKept = 0;
    for (let seed = 1; seed <= 6; seed++) promisesKept += (await walk(seed, isRouted)).promisesKept;
    expect(promisesKept).toBeGreaterThan(25);
  },
  120_000,
);
