import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { ipcSolver } from '../../shared/ipc-solver';
import { sharesCosts } from '../../shared/planning/compare/compare-plans';
import { isStale as isOlderThanShop, shopFingerprint } from '../../shared/project/fingerprint';
import type { Plan } from '../../shared/project/plan';
import type { ShopWithPlan } from '../../shared/project/project';
import { BackgroundPlanner } from '../background/background-planner';
import type { AnswerTo, ArgumentsOf, OptionsOf, RequestName } from '../background/planner-requests';
import { useNoticeStore } from './notices';
import { useProblemStore } from './problems';
import { useProjectStore } from './project';

export interface ProgressPoint {
  readonly seconds: number;
  readonly cost: number;
  readonly lowerBound: number;
}

export const usePlanningStore = defineStore('planning', () => {
  const projects = useProjectStore();
  const problems = useProblemStore();
  const notices = useNoticeStore();
  const planner = new BackgroundPlanner(
    () => new Worker(new URL('../background/planner-worker.ts', import.meta.url), { type: 'module' }),
    ipcSolver(window.dueline, tellOfKeptPlan),
  );

  const run = shallowRef<{ readonly stopper: AbortController; readonly startedAt: number }>();
  const livePlan = shallowRef<Plan>();
  /** The project as it was when it got its plan, and when it got the one before. */
  const adopted = shallowRef(projects.project);
  const replaced = shallowRef<ShopWithPlan>();
  const progress = shallowRef<readonly ProgressPoint[]>([]);

  const isSolving = computed(() => run.value !== undefined);
  const plan = computed(() => livePlan.value ?? projects.project.plan);
  /** What the key figures' changes are measured from. */
  const previous = computed(() => {
    const [before, now] = livePlan.value ? [adopted.value, projects.project] : [replaced.value, adopted.value];
    if (!before?.plan) return undefined;
    return { plan: before.plan, costsComparable: sharesCosts(before, now) && !isOlderThanShop(before, before.plan) };
  });
  const plannedByKey = computed(() => new Map(plan.value?.jobs.map((job) => [job.key, job])));
  const isStale = computed(() => plan.value !== undefined && isOlderThanShop(projects.project, plan.value));

  /** Runs one of the planner's requests off the window's thread, on the open project unless a `shop` is given. */
  function ask<Name extends RequestName>(
    name: Name,
    options: OptionsOf<Name>,
    ...given: ArgumentsOf<Name>
  ): Promise<AnswerTo<Name>> {
    return planner.ask(name, { shop: projects.project, ...options }, ...given);
  }

  /** The worker has yet to assemble the plan, and a Save on the word that it is kept must find it in the project. */
  function tellOfKeptPlan(message: string): void {
    if (!run.value) return notices.fail(message);
    watch(run, () => notices.fail(message), { once: true });
  }

  function recordProgress(better: Plan, startedAt: number): void {
    if (!('lowerBound' in better.verdict)) return;
    const seconds = (performance.now() - startedAt) / 1000;
    progress.value = [...progress.value, { seconds, cost: better.cost, lowerBound: better.verdict.lowerBound }];
  }

  function showProgress(better: Plan, startedAt: number): void {
    livePlan.value = better;
    recordProgress(better, startedAt);
  }

  function adopt(found: Plan): void {
    // Dates and bare numbers do not mix, and the calendar may have been switched while the solver ran.
    if ((found.zone === undefined) !== (projects.zone === undefined)) return;
    projects.edit('planning', { kind: 'adopt-plan', plan: found });
    // What the import had to say has been read by now, and the grid gets its room back.
    if ('conflict' in found.verdict) problems.isListOpen = true;
    else if (found.notices.length === 0) problems.isListOpen = false;
  }

  function endRun(): void {
    run.value = undefined;
    livePlan.value = undefined;
  }

  async function start(): Promise<void> {
    run.value?.stopper.abort();
    const thisRun = { stopper: new AbortController(), startedAt: performance.now() };
    const isCurrent = (): boolean => run.value === thisRun;
    run.value = thisRun;
    progress.value = [];
    // Hashes are kept for each job. Made while the worker compiles, they do not hold up the first plan's drawing.
    setTimeout(shopFingerprint, 0, projects.project);
    try {
      const result = await ask('plan', {
        stop: thisRun.stopper.signal,
        onProgress: (better) => isCurrent() && showProgress(better, thisRun.startedAt),
      });
      if (!isCurrent()) return;
      if (!result.ok) return problems.show(result.faults);
      recordProgress(result.plan, thisRun.startedAt);
      adopt(result.plan);
    } catch (error) {
      if (isCurrent()) notices.fail(error);
    } finally {
      if (isCurrent()) endRun();
    }
  }

  const stop = (): void => run.value?.stopper.abort();

  watch(
    () => projects.project.plan,
    () => ([replaced.value, adopted.value] = [adopted.value, projects.project]),
    { flush: 'sync' },
  );

  watch(
    () => projects.openings,
    () => {
      stop();
      endRun();
      [replaced.value, adopted.value] = [undefined, projects.project];
      progress.value = [];
    },
    { flush: 'sync' },
  );

  return {
    run,
    plan,
    previous,
    plannedByKey,
    isSolving,
    isStale,
    progress,
    ask,
    start,
    stop,
    refuse: problems.show,
  };
});
