import { expect, it } from 'vitest';
import { wordExplanation } from '../../../../renderer/inspector/explanation-words';

it('names the jobs in the way, the nearest first, with the time that they take', () => {
  const ahead = [
    { key: 'a', job: 'A', duration: 2, changeover: 0 },
    { key: 'b', job: 'B', duration: 1, changeover: 0.5 },
  ];
  expect(wordExplanation({ kind: 'late-in-queue', earliestEnd: 0, ahead }, 'UTC')).toEqual({
    heading: 'Why is it late?',
    text: 'It could be on time, but 2 jobs run before it and take 3 h 30 min:',
    jobs: [ahead[1], ahead[0]],
  });
});

it('says what would help a job that no sequence can save', () => {
  const cause = { kind: 'too-long', duration: 12, available: 9 } as const;
  expect(wordExplanation({ kind: 'late-anyway', earliestEnd: 12, leastLateness: 3, cause })).toMatchObject({
    text: 'It needs 12 of work, and only 9 is left before it is due. Even if it ran first, it would end at 12.',
    remedy: 'Split the job, or agree a later date.',
  });
});
