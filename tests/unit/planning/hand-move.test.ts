import { expect, test } from 'vitest';
import { describeQuality } from '../../../shared/words/quality';
import { previewMove } from '../../../shared/planning/move/preview-move';
import { whyNotOn } from '../../../shared/planning/move/why-not-on';
import { applyEdit } from '../../../shared/project/edits/apply-edit';
import { HOUR, dayShift, january, jobIn, orderOf, planOf, planned, shopOf } from './support/shops';

const rows = { A: { duration: 2, due: 2, deadline: 5 }, B: { duration: 3, due: 5 }, C: { duration: 1, due: 6 } };
const shop = await planned(shopOf(rows, { goal: 'tardiness' }));

test('a move shows its price, and keeps the bound that is known', () => {
  const { plan, costChange, broken } = previewMove(shop, { kind: 'reorder', key: 'B', position: 0 })!;
  expect([orderOf(plan), costChange, broken, plan.verdict]).toEqual([
    'B A C',
    3,
    [],
    { status: 'feasible', lowerBound: 0 },
  ]);
});

test('a move that breaks a rule says which', () => {
  const { plan, broken } = previewMove(shop, { kind: 'reorder', key: 'A', position: 2 })!;
  expect(broken).toEqual([{ key: 'A', job: 'A', rule: 'deadline', sentence: 'A ends at 6, after its deadline at 5.' }]);
  expect(describeQuality(plan)).toBe('This plan breaks a rule');
});

test('the other jobs make way for a pin, and planning works around it', async () => {
  const pinned = applyEdit(shop, previewMove(shop, { kind: 'pin', key: 'C', start: 3.2 })!.edit);
  expect(pinned.plan!.jobs.map(({ job, start }) => [job, start])).toEqual([
    ['A', 0],
    ['C', 3],
    ['B', 4],
  ]);
  expect(jobIn(await planOf(pinned), 'C')).toMatchObject({ start: 3, held: 'pinned' });
  expect(
    applyEdit(pinned, previewMove(pinned, { kind: 'unpin', key: 'C' })!.edit).jobs[2].pinned_start,
  ).toBeUndefined();
});

test.each([
  [january(5, '09:30') + 20_000, '2027-01-05T09:30'],
  [january(9, '12:00'), '2027-01-11T08:00'],
  [january(1, '12:00'), '2027-01-04T08:00'],
])('a dragged pin lands on a whole working minute of the plan (%#)', async (start, moment) => {
  const dated = await planned(shopOf({ A: { duration: HOUR, due: '2027-01-06' } }, { timeline: dayShift() }));
  expect(applyEdit(dated, previewMove(dated, { kind: 'pin', key: 'A', start })!.edit).jobs[0].pinned_start).toBe(
    moment,
  );
});

test('a move by hand outranks the freeze', async () => {
  const frozen = await planned({ ...shop, settings: { ...shop.settings, freezeHours: 4 } });
  const { plan, broken } = previewMove(frozen, { kind: 'reorder', key: 'C', position: 1 })!;
  expect([orderOf(plan), broken, jobIn(plan, 'A').held]).toEqual(['A C B', [], 'frozen']);
});

const routed = await planned(
  shopOf(
    {
      A1: {
        order: 'A',
        operation: '1',
        machine: 'Saw',
        otherMachines: ['Old'],
        duration: 1,
        otherDurations: [4],
        due: 2,
      },
      A2: { order: 'A', operation: '2', machine: 'Mill', duration: 1 },
    },
    { goal: 'tardiness' },
  ),
);

test('a job that is pinned on another machine stays there, and the next operation follows', async () => {
  const { costChange, edit } = previewMove(routed, { kind: 'pin', key: 'A1', start: 1, to: { machine: 'Old' } })!;
  const plan = await planOf(applyEdit(routed, edit));
  expect([costChange, jobIn(plan, 'A1').machine, jobIn(plan, 'A2').start]).toEqual([4, 'Old', 5]);
});

test('a machine that cannot run the job says why', () => {
  expect(whyNotOn(routed, 'A1', { machine: 'Mill' })).toBe('A1 runs only on Saw and Old.');
  expect(previewMove(routed, { kind: 'reorder', key: 'A1', position: 0, to: { machine: 'Mill' } })).toBeUndefined();
});
