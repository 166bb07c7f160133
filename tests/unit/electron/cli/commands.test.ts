import { existsSync, linkSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { workspace } from './run-dueline';

/** Both are due at 10. Just in time, A ends 2 early; as early as possible, neither is late. */
const PLAIN = { 'jobs.csv': 'job,duration,due,early_cost,late_cost,note\nA,2,10,1,5,rush\nB,2,10,2,5,\n' };
const DATED = {
  'jobs.csv': 'job,duration,due,family\nA,7 h,2027-01-05 16:00,Steel\n',
  'setups.csv': 'from,steel\n(start),30 min\nsteel,0',
};
const CALENDAR = ['--start', '2027-01-05 11:00', '--zone', 'Europe/Berlin', '--shifts', 'Mon-Fri 08:00-16:00'];

describe('solve', () => {
  it('prints JSON alone on standard output', async () => {
    const { exit, json } = await workspace(PLAIN).dueline('solve @jobs.csv --json');
    expect(exit).toBe(0);
    expect(json).toMatchObject({
      status: 'optimal',
      cost: 2,
      lowerBound: 2,
      method: 'auto',
      seconds: expect.any(Number),
    });
    expect(json.jobs[0]).toMatchObject({
      job: 'A',
      machine: '',
      start: 6,
      end: 8,
      due: 10,
      duration: 2,
      extra: { note: 'rush' },
    });
  });

  it('prints a table and the verdict without --json', async () => {
    const { stdout } = await workspace(PLAIN).dueline('solve @jobs.csv');
    expect(stdout).toMatch(/^Job +Start +End +Due +Early +Cost\n[- ]+\nA +6 +8 +10 +2 +2\n/);
    expect(stdout).toContain('Best possible plan');
  });

  it('follows the calendar flags and the changeovers', async () => {
    const { json } = await workspace(DATED).dueline(
      'solve @jobs.csv --json --setups @setups.csv --holiday 2027-01-06',
      ...CALENDAR,
    );
    expect(json.jobs[0]).toMatchObject({
      start: '2027-01-05T11:30:00+01:00',
      end: '2027-01-07T10:30:00+01:00',
      duration: 7,
    });
  });

  it("keeps a project's own settings, unless a flag is given", async () => {
    const { dueline } = workspace(PLAIN);
    await dueline('solve @jobs.csv --goal tardiness --no-idle --out @shop.dueline');
    const costWith = async (flags: string) => (await dueline(`solve @shop.dueline --json${flags}`)).json.cost;
    expect([await costWith(''), await costWith(' --goal jit'), await costWith(' --goal jit --idle')]).toEqual([
      0, 20, 2,
    ]);
  });

  it('exits with 3, names the jobs in conflict and writes no file when there is no plan', async () => {
    const { dueline, file } = workspace({ 'jobs.csv': 'job,duration,deadline,due\nWO-1,2,3,1\nWO-2,2,3,1' });
    const { exit, json, stderr } = await dueline('solve @jobs.csv --json --out @plan.csv');
    expect([exit, json.status, typeof json.seconds, existsSync(file('plan.csv'))]).toEqual([
      3,
      'infeasible',
      'number',
      false,
    ]);
    expect(stderr).toMatch(/WO-1.*WO-2/);
  });

  it('reports bad cells and a circle of `after` together', async () => {
    const { exit, stdout, stderr } = await workspace({
      'jobs.csv': 'job,duration,due,after\nA,x,1,B\nB,1,1,A',
    }).dueline('solve @jobs.csv');
    expect([exit, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/Row 2, column "duration": "x"[^]*circle/);
  });

  it('points to --column and assign when no job has a due date', async () =>
    expect((await workspace({ 'jobs.csv': 'job,duration\nA,1' }).dueline('solve @jobs.csv')).stderr).toMatch(
      /--column.*assign/,
    ));

  it('gives a message and no stack trace when the solver dies', async () => {
    const solver = () => Promise.reject(new Error('The solver ended.'));
    expect(await workspace(PLAIN, { solver }).dueline('solve @jobs.csv')).toMatchObject({
      exit: 1,
      stderr: 'The solver ended.\n',
    });
  });
});

it.each([
  ['solve @missing.csv', 1, 'missing.csv'],
  ['solve @jobs.csv --zone Mars/Base', 1, 'Mars/Base'],
  ['solve @jobs.csv --start tomorrow', 1, 'tomorrow'],
  ['solve @jobs.csv --shifts Mon', 1, '--shifts'],
  ['solve @jobs.csv --method moore', 1, 'does not apply'],
  ['solve @jobs.csv --out @nowhere/plan.csv', 1, 'Cannot write'],
  ['solve', 2, 'file'],
  ['plan @jobs.csv', 2, 'plan'],
  ['solve @jobs.csv --goal fast', 2, 'tardiness'],
  ['solve @jobs.csv --method magic', 2, 'subset-dp'],
  ['solve @jobs.csv --time-limit soon', 2, 'seconds'],
  ['solve @jobs.csv --workers 0', 2, '1 or more'],
  ['solve @jobs.csv --column colour=x', 2, 'pinned_start'],
  ['solve @jobs.csv --out @plan.docx', 2, '.xlsx'],
  ['solve @jobs.csv --out @plan.pdf', 2, 'desktop'],
  ['assign @jobs.csv', 2, '--rule'],
  ['promise @jobs.csv --duration long', 2, '"long"'],
])('%s exits with %i and names %s', async (words, exit, cause) =>
  expect(await workspace(PLAIN).dueline(words)).toMatchObject({
    exit,
    stdout: '',
    stderr: expect.stringContaining(cause),
  }),
);

describe('--out', () => {
  it.each(['csv', 'xlsx', 'dueline'])('writes a .%s file that gives the same plan again', async (extension) => {
    const { dueline } = workspace(DATED);
    const first = await dueline(`solve @jobs.csv --json --out @plan.${extension}`, ...CALENDAR);
    expect((await dueline(`solve @plan.${extension} --json`, ...CALENDAR)).json.jobs).toEqual(first.json.jobs);
  });

  it('never overwrites the input, under whatever name', async () => {
    const { dueline, file } = workspace(PLAIN);
    linkSync(file('jobs.csv'), file('twin.csv'));
    for (const name of ['jobs.csv', 'twin.csv']) expect((await dueline(`solve @jobs.csv --out @${name}`)).exit).toBe(2);
    expect(readFileSync(file('jobs.csv'), 'utf8')).toBe(PLAIN['jobs.csv']);
  });

  it("hands the chosen page to the desktop program's printer", async () => {
    const { dueline, file } = workspace(PLAIN, {
      printPdf: async ({ title, paper }) => Buffer.from(`${title} ${paper}`),
    });
    await dueline('solve @jobs.csv --out @plan.pdf --page report --paper letter');
    expect(readFileSync(file('plan.pdf'), 'utf8')).toBe('Plan report · jobs Letter');
  });
});

it('compares the methods that apply, and says why the others do not', async () => {
  const { json } = await workspace(PLAIN).dueline('compare @jobs.csv --json --time-limit 0.3');
  expect(json.methods).toContainEqual(
    expect.objectContaining({ method: 'auto', cost: 2, status: 'optimal', aboveBest: 0 }),
  );
  expect(json.skipped).toContainEqual({ method: 'moore', whyNot: expect.any(String) });
});

it('assigns due dates and writes them into the table', async () => {
  // The longer job first, ending on the date: the shorter one is 1 late, with weight 1.
  const { dueline, file } = workspace({ 'jobs.csv': 'job,duration\nA,1\nB,3' });
  const { json } = await dueline('assign @jobs.csv --rule CON --json --out @dated.csv');
  expect(json).toMatchObject({ cost: 1, allowance: 3, optimalSequences: '1' });
  expect(readFileSync(file('dated.csv'), 'utf8')).toMatch(/\nB[,;]3[,;]3[,;]/);
});

it('promises a date for a duration with a unit', async () => {
  const { json } = await workspace(DATED).dueline('promise @jobs.csv --json --duration 90min', ...CALENDAR);
  expect(json.promised).toBe('2027-01-06T11:30:00+01:00');
});

it('prints its version, and help with examples for each subcommand', async () => {
  const { dueline } = workspace({});
  expect(await dueline('--version')).toMatchObject({ exit: 0, stdout: '9.8.7\n' });
  for (const name of ['solve', 'compare', 'assign', 'promise']) {
    expect(await dueline(`${name} --help`)).toMatchObject({
      exit: 0,
      stdout: expect.stringContaining(`Examples:\n  dueline ${name} `),
    });
  }
});

it('keeps the part of a night shift after its break with that night, also on a holiday and in a project', async () => {
  // Monday night holds 7.5 hours, Tuesday night is off, and the other 1.5 hours follow on Wednesday.
  const { dueline } = workspace({ 'jobs.csv': 'job,duration,due\nA,9 h,2027-02-09' });
  const flags = '--goal tardiness --start 2027-02-01T00:00 --zone UTC --holiday 2027-02-02 --out @shop.dueline';
  await dueline(`solve @jobs.csv ${flags} --shifts`, 'Mon-Fri 22:00-02:00,02:30-06:00');
  const [{ start, end }] = (await dueline('solve @shop.dueline --json')).json.jobs;
  expect([start, end].map(Date.parse)).toEqual(['2027-02-01T22:00Z', '2027-02-03T23:30Z'].map(Date.parse));
});

it('refuses a shift that could be empty or last a whole day', async () =>
  expect(await workspace(DATED).dueline('solve @jobs.csv --shifts', 'Mon 08:00-08:00')).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining('no working time'),
  }));

it('gives an empty plan when every job is finished, and a project that opens again', async () => {
  const { dueline } = workspace({ 'jobs.csv': 'job,duration,due,state\nA,1,1,done' });
  expect(await dueline('solve @jobs.csv --out @shop.dueline')).toMatchObject({ exit: 0 });
  expect((await dueline('solve @shop.dueline --json')).json).toMatchObject({ cost: 0, jobs: [] });
});

it('assigns due dates in spite of a release only when told to', async () => {
  const { dueline } = workspace({ 'jobs.csv': 'job,duration,release\nA,1,5\nB,3,' });
  expect(await dueline('assign @jobs.csv --rule con')).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining('--ignore-rules'),
  });
  expect((await dueline('assign @jobs.csv --rule con --ignore-rules --json')).json).toMatchObject({
    cost: 1,
    allowance: 3,
  });
});

const ROUTED = {
  'orders.csv': 'order,part,quantity,due\nA,Shaft,2,20',
  'next.csv': 'order,part,quantity,due\nB,Shaft,4,30',
  'routings.csv':
    'part,operation,machine,setup_time,time_per_piece\nShaft,10,Saw,1,2\nShaft,20,Mill,0,3\nCap,10,Press,1,1',
  'machines.csv': 'machine,count\nSaw,2',
};

it('keeps routings in a project, for the next list of orders and for a promise', async () => {
  const { dueline } = workspace(ROUTED);
  const ends = ({ json }: { json: { jobs: { job: string; end: number }[] } }) =>
    Object.fromEntries(json.jobs.map(({ job, end }) => [job, end]));
  const first = await dueline('solve @orders.csv --routings @routings.csv --goal tardiness --out @shop.dueline --json');
  expect(ends(first)).toEqual({ 'A/10': 5, 'A/20': 11 });
  expect(ends(await dueline('solve @shop.dueline --orders @next.csv --json'))).toEqual({ 'B/10': 9, 'B/20': 21 });
  expect((await dueline('promise @shop.dueline --part shaft --quantity 1 --json')).json.promised).toBe(6);
  expect((await dueline('promise @shop.dueline --part Cap --quantity 3 --json')).json.promised).toBe(4);
});

it.each(['--routings @routings.csv', '--machines @machines.csv', '--orders @next.csv'])(
  'does not write over the file of %s',
  async (flag) =>
    expect(await workspace(ROUTED).dueline(`solve @orders.csv ${flag} --out ${flag.split(' ')[1]}`)).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining('would overwrite'),
    }),
);
