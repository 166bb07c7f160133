import { expect, test } from 'vitest';
import { type PromiseRequest, promiseJob } from '../../../shared/planning/promise/promise-job';
import { applyEdit } from '../../../shared/project/apply-edit';
import type { Project } from '../../../shared/project/project';
import { inThreadSolver } from '../engine/support/in-thread-solver';
import { HOUR, dayShift, january, orderOf, shopOf } from './support/shops';

async function promiseFor(shop: Project, request: PromiseRequest) {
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
