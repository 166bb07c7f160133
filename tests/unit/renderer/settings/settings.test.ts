import { expect, test } from 'vitest';
import { likelyUrgentEnd, proposeWeights } from '../../../../renderer/settings/propose-weights';
import { draftOf, marginFault, settingsOf } from '../../../../renderer/settings/settings-draft';
import { DEFAULT_SETTINGS } from '../../../../shared/project/new-project';
import { ISO_NOTATION } from '../../../../shared/tables/cells/notation';

test.each([
  ['High,Low,Normal,Very high,Not urgent,Purple', [3, 0.5, 1, 10, 1, 1]],
  ['1,2,3', [4, 2, 1]],
  ['A,B,C', [4, 2, 1]],
  ['P2,P10', [2, 1]],
  ['0,1', [1, 2]],
  ['No,Yes', [1, 3]],
  ['1 - low,2 - hoch', [0.5, 3]],
])('the priorities %s are proposed as %j', (text, weights) => {
  const values = text.split(',');
  expect([...proposeWeights(values, likelyUrgentEnd(values)).values()]).toEqual(weights);
});

test('many ranks rise gently, to ten times at most', () => {
  const weights = [...proposeWeights([...'123456789'], 'last').values()];
  expect([weights[0], weights[4], weights[8]]).toEqual([1, 3.2, 10]);
});

test('settings that were not touched stay unset', () => {
  expect(settingsOf(draftOf(DEFAULT_SETTINGS, ISO_NOTATION), DEFAULT_SETTINGS, ISO_NOTATION)).toEqual(DEFAULT_SETTINGS);
});

test('a day of slack has 24 hours, and a margin of working time is not given in days', () => {
  const draft = { ...draftOf(DEFAULT_SETTINGS, ISO_NOTATION), dueMargin: '90 min', operationSlack: '1 d' };
  expect(settingsOf(draft, DEFAULT_SETTINGS, ISO_NOTATION)).toMatchObject({ dueMargin: 5400, operationSlack: 86_400 });
  expect(marginFault({ ...draft, dueMargin: '1 d' }, 'dueMargin', ISO_NOTATION)).toMatch(/^Finish ahead by: "1 d"/);
});
