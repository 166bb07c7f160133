import { expect, test } from 'vitest';
import { proposeDueDates } from '../../../../renderer/due-dates/propose';
import { emptyProject } from '../../../../shared/project/new-project';

const shop = {
  ...emptyProject(),
  jobs: [2, 3, 5].map((duration) => ({ key: `${duration}`, job: `P${duration}`, duration })),
};
const request = { rule: 'con', weights: 'equal' } as const;

test('a proposal can be sent from a worker, and holds the allowances of both rules', () => {
  // P5 P2 P3 and P5 P3 P2 each deviate by 5 from the end of their second job.
  expect(structuredClone(proposeDueDates(shop, request, 1))).toMatchObject({
    page: 1,
    cost: 5,
    optimalSequences: 2n,
    allowances: { con: [{ machine: '' }], slk: [{ machine: '' }] },
  });
});

test('a page past the last gives the first', () => {
  expect(proposeDueDates(shop, request, 2)).toMatchObject({ page: 0 });
});
