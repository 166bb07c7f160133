import type { Page } from '@playwright/test';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the clock, and on the processor. */
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

/**
 * The longest task on the window's thread during an action, in milliseconds, from Chromium's own trace.
 * `total` is the processor time of all tasks, the import worker's too. On a busy machine only the processor time means anything.
 */
export async function longestTask(page: Page, action: () => Promise<unknown>) {
  const session = await page.context().newCDPSession(page);
  const events: TraceEvent[] = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(...(value as unknown as TraceEvent[])));
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: ['disabled-by-default-devtools.timeline'], excludedCategories: ['*'] },
  });
  await action();
  const complete = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await complete;
  await session.detach();

  const windows = events.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = events.filter(
    ({ name, pid, tid }) => name === 'RunTask' && windows.some((thread) => thread.pid === pid && thread.tid === tid),
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the window.');
  const longest = (field: 'dur' | 'tdur') => tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000;
  const total = events
    .filter(({ name, pid }) => name === 'RunTask' && pid === tasks[0].pid)
    .reduce((sum, { tdur = 0 }) => sum + tdur / 1000, 0);
  return { clock: longest('dur'), processor: longest('tdur'), total };
}
