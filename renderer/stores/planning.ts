import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { ipcSolver } from '../../shared/ipc-solver';
import { isStale as isOlderThanShop } from '../../shared/project/fingerprint';
import { planShop } from '../../shared/planning/solve/plan-shop';
import type { Plan } from '../../shared/project/plan';
import { useNoticeStore } from './notices';
import { pacedSolver } from './paced-solver';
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
  const solver = ipcSolver(window.dueline, notices.fail);

  const run = shallowRef<{ readonly stopper: AbortController; readonly startedAt: number }>();
  const livePlan = shallowRef<Plan>();
  const replacedPlan = shallowRef<Plan>();
  const progress = shallowRef<readonly ProgressPoint[]>([]);

  const isSolving = computed(() => run.value !== undefined);
  const plan = computed(() => livePlan.value ?? projects.project.plan);
  /** What the key figures' changes are measured from. */
  const previousPlan = computed(() => (livePlan.value ? projects.project.plan : replacedPlan.value));
  const plannedByKey = computed(() => new Map(plan.value?.jobs.map((job) => [job.key, job])));
  const isStale = computed(() => plan.value !== undefined && isOlderThanShop(projects.project, plan.value));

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
    if ('conflict' in found.verdict) problems.isListOpen = true;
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
    try {
      const result = await planShop(projects.project, pacedSolver(solver), {
        stop: thisRun.stopper.signal,
        // Dating a large plan and drawing it are two tasks, so that scrolling and typing get a turn between them.
        onProgress: (better) => setTimeout(() => isCurrent() && showProgress(better, thisRun.startedAt)),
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
    (_, replaced) => (replacedPlan.value = replaced),
    { flush: 'sync' },
  );

  watch(
    () => projects.openings,
    () => {
      stop();
      endRun();
      replacedPlan.value = undefined;
      progress.value = [];
    },
    { flush: 'sync' },
  );

  return {
    run,
    plan,
    previousPlan,
    plannedByKey,
    isSolving,
    isStale,
    progress,
    solver,
    start,
    stop,
    refuse: problems.show,
  };
});
