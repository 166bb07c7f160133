import { afterEach, expect, test, vi } from 'vitest';
import { pacedSolver } from '../../../../renderer/stores/paced-solver';
import type { Outcome } from '../../../../shared/engine/outcome';
import type { Solver } from '../../../../shared/engine/solver';

afterEach(() => vi.useRealTimers().unstubAllGlobals());

test('a slow window is shown only the latest plan, and none once solving has ended', async () => {
  vi.useFakeTimers().stubGlobal('requestAnimationFrame', (draw: () => void) => setTimeout(draw, 130));
  const everyTenthOfASecond: Solver = async (_, watch) => {
    for (let tenth = 0; tenth < 25; tenth++) {
      watch?.onProgress?.([{ seconds: tenth / 10 } as Outcome]);
      await new Promise((next) => setTimeout(next, 100));
    }
    return [];
  };
  const shown: number[] = [];
  const request = { problems: [], method: 'auto', timeLimitSeconds: 3, seed: 1 };
  void pacedSolver(everyTenthOfASecond)(request, { onProgress: ([{ seconds }]) => shown.push(seconds) });
  await vi.runAllTimersAsync();
  // Two frames take 0.26 s, and the rest three times that: a plan every 1.04 s.
  expect(shown).toEqual([0, 1, 2]);
});
