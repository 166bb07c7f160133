import { afterEach, expect, test, vi } from 'vitest';
import { paced } from '../../../../renderer/background/paced';

afterEach(() => vi.useRealTimers().unstubAllGlobals());

test('a slow window is shown only the latest value, and none that was withdrawn', async () => {
  vi.useFakeTimers().stubGlobal('requestAnimationFrame', (draw: () => void) => setTimeout(draw, 130));
  const shown: number[] = [];
  const offer = paced((tenth: number) => shown.push(tenth));
  for (let tenth = 0; tenth < 25; tenth++) {
    offer(tenth);
    await vi.advanceTimersByTimeAsync(100);
  }
  offer(undefined);
  await vi.runAllTimersAsync();
  // Two frames take 0.26 s, and the rest three times that: a value every 1.04 s.
  expect(shown).toEqual([0, 10, 20]);
});
