import { expect, test } from 'vitest';
import { type OrderRequest, type PromiseRequest, promiseJob } from '../../../shared/planning/promise/promise-job';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import type { Project } from '../../../shared/project/project';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { HOUR, dayShift, january, jobIn, orderOf, planOf, planned, shopOf } from './support/shops';

async function promiseFor(shop: Project, request: PromiseRequest | OrderRequest) {
  const result = await promiseJob(shop, request, inThreadSolver);
  if (!result.ok) throw new Error(result.faults[0]?.message ?? 'no plan');
  return result.promise;
}

test('a late job may not get later, though it costs little', async () => {
  const shop = shopOf({ A: { duration: 4, due: 1, late_cost: 0.01 }, B: { duration: 4, due: 20 } });
  expect(await promiseFor(shop, { duration: 2.5 })).toMatchObject({ start: 4, promised: 6.5, proven: true });
});

test('other jobs change places to let the new one in sooner', async () => {
  const shop = shopOf(
    { A: { duration: 5, due: 20, early_cost: 0 }, B: { duration: 2, due: 9, release: 7 } },
    { goal: 'tardiness' },
  );
  const { promised, plan } = await promiseFor(shop, { duration: 3 });
  expect([promised, orderOf(plan)]).toEqual([3, 'New-1 B A']);
});

test('the job is added with the promise as its due date', async () => {
  const shop = shopOf({ A: { machine: 'Saw', duration: 6 * HOUR, due: '2027-01-04' } }, { timeline: dayShift() });
  const { promised, edit } = await promiseFor(shop, { duration: 3 * HOUR, job: 'Rush' });
  expect(promised).toBe(january(5, '09:00'));
  expect(applyEdit(shop, edit).jobs[1]).toMatchObject({ job: 'Rush', machine: 'Saw', due: '2027-01-05T09:00' });
});

test('an empty shop, and one without due dates, can start at once', async () => {
  for (const shop of [shopOf({}), shopOf({ A: { duration: 9 } })])
    expect((await promiseFor(shop, { duration: 2 })).promised).toBe(2);
});

test('the work centre must be one that exists, and be named if there are several', async () => {
  const shop = shopOf({ A: { machine: 'Saw', duration: 1, due: 1 }, B: { machine: 'Lathe', duration: 1, due: 1 } });
  await expect(promiseFor(shop, { duration: 1 })).rejects.toThrow('needs a work centre. Choose one of Saw and Lathe.');
  await expect(promiseFor(shop, { duration: 1, machine: 'Sow' })).rejects.toThrow('no work centre "Sow"');
});

test('nothing is promised while no plan obeys every rule', async () => {
  const result = await promiseJob(shopOf({ A: { duration: 4, deadline: 3 } }), { duration: 1 }, inThreadSolver);
  expect(result).toMatchObject({ ok: false, noPlan: { verdict: { status: 'infeasible' } } });
});

test('the next plan keeps a promise, though breaking it would be cheaper', async () => {
  const shop = shopOf({ A: { duration: 4, due: 9, late_cost: 9 } });
  const added = applyEdit(shop, (await promiseFor(shop, { duration: 3 })).edit);
  const rushed = applyEdit(added, { kind: 'set-cells', cells: [{ key: 'A', column: 'due', value: 4 }] });
  expect(orderOf(await planOf(rushed))).toBe('New-1 A');
});

test('a promise that can no longer be kept is named, and clearing its deadline leaves a due date', async () => {
  const shop = shopOf({ A: { duration: 4, due: 9 } });
  const { edit, key } = await promiseFor(shop, { duration: 3 });
  const blocked = applyEdit(applyEdit(shop, edit), {
    kind: 'set-cells',
    cells: [{ key: 'A', column: 'state', value: 'running' }],
  });
  expect(await planOf(blocked)).toMatchObject({
    promisesInConflict: [key],
    verdict: { conflict: [expect.stringContaining('was promised for 3')] },
  });
  const released = applyEdit(blocked, { kind: 'set-cells', cells: [{ key, column: 'deadline' }] });
  expect([released.jobs[1].promised, jobIn(await planOf(released), 'New-1').lateness]).toEqual([undefined, 4]);
});

test.each([2.25, 1 / 23, 0.123456789])(
  'a new job of %d makes no late job later, though its digits do not fit the others',
  async (duration) => {
    const rows = [7, 11, 13, 17, 19].map((quantity) => [
      `J${quantity}`,
      { duration: 1, quantity, quantity_done: 1, due: 1 },
    ]);
    const shop = await planned(shopOf(Object.fromEntries(rows)));
    const { plan, edit } = await promiseFor(shop, { duration });
    for (const { job, end } of shop.plan!.jobs) expect(jobIn(plan, job).end).toBeLessThanOrEqual(Math.max(1, end));
    expect((await planOf(applyEdit(shop, edit))).verdict.status).toBe('optimal');
  },
);

test('a new job of no length does not carry another over the weekend', async () => {
  const rows = { A: { duration: 8 * HOUR, due: '2027-01-08' }, Z: { duration: 0, due: '2027-01-08', after: ['A'] } };
  const shop = await planned(shopOf(rows, { timeline: dayShift({ start: '2027-01-08T08:00' }) }));
  const { plan, promised } = await promiseFor(shop, { duration: 0, release: '2027-01-11T08:00' });
  expect([jobIn(plan, 'Z').end, promised]).toEqual([january(8, '16:00'), january(11, '08:00')]);
});

test("an order is promised from a routing's times per piece", async () => {
  const shop = shopOf({ A: { machine: 'Saw', duration: 2, due: 2 }, B: { machine: 'Mill', duration: 1, due: 99 } });
  const steps = [
    { operation: 'Cut', machine: 'Saw', setup_time: 1, time_per_piece: 0.5 },
    { operation: 'Mill', machine: 'Mill', duration: 3, lag: 2 },
  ];
  const { promised, start, edit } = await promiseFor(shop, { steps, quantity: 10, order: 'Rush' });
  expect([start, promised]).toEqual([2, 2 + 6 + 2 + 3]);
  expect(
    applyEdit(shop, edit)
      .jobs.slice(2)
      .map(({ job, due, deadline }) => [job, due, deadline]),
  ).toEqual([
    ['Rush/Cut', 13, undefined],
    ['Rush/Mill', 13, 13],
  ]);
});
