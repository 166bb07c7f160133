import { expect, test } from 'vitest';
import { promisesAmong, releasePromises } from '../../../../renderer/problems/release-promises';
import { applyEdit } from '../../../../shared/project/edits/apply-edit';
import { shopOf } from '../../planning/support/shops';

test("a released promise stays as a due date on all of its order's rows, and other promises stand", () => {
  const promised = { deadline: 9, promised: true };
  const shop = shopOf({
    a1: { order: 'A', operation: '1', ...promised },
    a2: { order: 'A', operation: '2', ...promised },
    B: { due: 7, ...promised },
    C: promised,
  });
  const promises = promisesAmong(shop.jobs, ['a2', 'B']);
  expect(promises.map(({ name }) => name)).toEqual(['A', 'B']);
  expect(applyEdit(shop, releasePromises(promises)).jobs.map((job) => [job.due, job.deadline, job.promised])).toEqual([
    [9, undefined, undefined],
    [9, undefined, undefined],
    [7, undefined, undefined],
    [undefined, 9, true],
  ]);
});
