import type { ChartPicture } from '../charts/chart-image';
import { usePlanningStore } from '../stores/planning';
import { usePalette } from '../theme/palette';
import { labelledConvergenceOption } from './convergence-option';

const SIZE = { width: 800, height: 400 };

/** The present or last run's cost and bound, at a size fit for a file. */
export function useConvergencePicture(): () => ChartPicture | undefined {
  const planning = usePlanningStore();
  const palette = usePalette();
  return () =>
    planning.progress.length > 0
      ? { option: labelledConvergenceOption(planning.progress, palette.value), size: SIZE }
      : undefined;
}
