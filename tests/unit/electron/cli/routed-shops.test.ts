import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { workspace } from './run-dueline';

/** Order A is on time only if it has the saw from 0 to 4 and the first mill from 4 to 10. */
const FILES = {
  'jobs.csv': 'order,operation,machine,duration,due\nA,10,Saw,4,10\nA,20,Mill 1,6,10\nB,10,Mill 2,1,30',
  'routings.csv': 'part,operation,machine,setup_time,time_per_piece\nPin,10,Saw,1,0.5\nPin,20,Mill 2,0,1',
  'loose.csv': 'order,operation,machine,duration,due,Priority\nA,10,Saw,4,20,High\nA,20,Mill,6,20,High',
  'tight.csv': 'job,duration,due,Priority\nA,4,1,High',
};

const timesOf = ({ jobs }: { jobs: { job: string; start: number; end: number }[] }) =>
  Object.fromEntries(jobs.map(({ job, start, end }) => [job, [start, end]]));

describe('promise', () => {
  it('takes a route as steps, and writes the date as a deadline', async () => {
    const { dueline, file } = workspace(FILES);
    const { json } = await dueline(
      'promise @jobs.csv --json --out @new.dueline',
      '--step',
      'saw=2',
      '--step',
      'Mill 1;Mill 2=1;3',
    );
    expect([json.promised, json.proven, timesOf(json)['A/20']]).toEqual([9, true, [4, 10]]);
    expect(JSON.parse(readFileSync(file('new.dueline'), 'utf8')).jobs.at(-1)).toMatchObject({
      deadline: 9,
      promised: true,
    });
  });

  it('takes a part and a quantity', async () => {
    const { json } = await workspace(FILES).dueline(
      'promise @jobs.csv --routings @routings.csv --part pin --quantity 4 --json',
    );
    expect(json.promised).toBe(4 + 3 + 4);
  });

  it.each([
    ['--step Saw', 2, 'has no "="'],
    ['--step Oven=2', 1, 'There is no work centre "Oven"'],
    ['--part Pin', 2, '--part and --quantity go together'],
  ])('refuses %s', async (flags, code, message) => {
    const { exit, stderr } = await workspace(FILES).dueline(`promise @jobs.csv ${flags}`);
    expect([exit, stderr]).toEqual([code, expect.stringContaining(message)]);
  });
});

describe('solve', () => {
  it('ends an order ahead by the margin, with slack between its operations', async () => {
    const { dueline } = workspace(FILES);
    const { json } = await dueline('solve @loose.csv --margin 3 --slack 2 --json');
    expect(timesOf(json)).toEqual({ 'A/10': [5, 9], 'A/20': [11, 17] });
    expect(await dueline('solve @loose.csv --margin soon')).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining('--margin'),
    });
  });

  it('prices lateness by the rate and the priority', async () => {
    const { json } = await workspace(FILES).dueline('solve @tight.csv --late-cost 5 --priority Priority:High=2 --json');
    expect(json.cost).toBe(3 * 5 * 2);
  });

  it('writes route cards', async () => {
    const { dueline, file } = workspace(FILES);
    await dueline('solve @jobs.csv --page route-cards --out @cards.html');
    expect(readFileSync(file('cards.html'), 'utf8')).toMatch(/Route card.*Saw.*Mill 1/s);
  });
});
