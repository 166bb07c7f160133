import { defineStore } from 'pinia';
import type { Comparison } from '../../shared/planning/compare/compare-methods';
import { usePlanningStore } from './planning';
import { useProjectStore } from './project';
import { useSideRun } from './side-run';

/** A store, so that a comparison goes on, and stays, while another tab is shown. */
export const useComparisonStore = defineStore('comparison', () => {
  const projects = useProjectStore();
  const planning = usePlanningStore();
  const run = useSideRun<Extract<Comparison, { ok: true }> | undefined>(() => projects.openings);

  async function start(): Promise<void> {
    await run.start(async (stop, showMeanwhile) => {
      const result = await planning.ask('compare', {
        stop,
        onProgress: (rows) => showMeanwhile({ ok: true, rows, skipped: [] }),
      });
      if (result.ok) return result;
      planning.refuse(result.faults);
      return undefined;
    });
  }

  return { comparison: run.answer, isRunning: run.isRunning, start, stop: run.stop };
});
