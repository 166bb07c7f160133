import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { readCases, type Case } from './sets/cases';
import { peerSeconds } from './sets/peer';

interface Options {
  timeLimit: number;
  every: number;
  method?: string;
  workers?: string;
  peer?: string;
  verbose?: boolean;
}

const COMMAND_LINE = path.join(__dirname, '../node/cli.cjs');
/** The peer's clock shows 0 for its quickest cases. */
const SHORTEST_SECONDS = 0.001;

/** Costs with decimals are sums of rounded numbers. */
const SLACK = 1e-6;

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Each case gets a new process, as it does for a user, so none is timed on code that an earlier one warmed up. */
function measure(entry: Case, options: Options) {
  const flags = {
    goal: entry.goal,
    'time-limit': options.timeLimit,
    setups: entry.setups,
    'changeover-cost': entry.changeoverCost,
    method: options.method,
    workers: options.workers,
  };
  const args = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : [`--${flag}`, String(value)],
  );
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [COMMAND_LINE, 'solve', entry.file, '--json', ...args, ...(entry.noIdle ? ['--no-idle'] : [])],
    { encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  if (!stdout) throw new Error(`${entry.file}: ${stderr}`);
  const answer: { status: string; cost?: number; lowerBound?: number; seconds: number } = JSON.parse(stdout);
  const cost = answer.cost ?? Infinity;
  const bound = answer.lowerBound ?? (answer.status === 'infeasible' ? Infinity : 0);
  if ((entry.isProven && cost < entry.best - SLACK) || bound > entry.best + SLACK) {
    throw new Error(`${entry.file}: cost ${cost} and bound ${bound} contradict the known cost ${entry.best}.`);
  }
  const percentAbove = (high: number, low: number) =>
    high === low || Math.abs(high - low) < SLACK
      ? 0
      : Math.min(100, (100 * (high - low)) / Math.max(1, entry.best) || 100);
  return {
    gap: percentAbove(cost, entry.best),
    bound: percentAbove(Math.min(cost, entry.best), bound),
    proven: cost === bound,
    seconds: answer.seconds,
    peer: options.peer === undefined ? undefined : peerSeconds(options.peer, entry, options.timeLimit),
  };
}

/** A case that either side leaves unproven counts at the time limit for that side. */
function peerColumns(results: ReturnType<typeof measure>[], limit: number) {
  const raced = results.flatMap(({ peer, proven, seconds }) =>
    peer === undefined
      ? []
      : [{ ours: proven ? seconds : limit, theirs: Math.min(limit, peer), proven: peer < Infinity }],
  );
  if (raced.length === 0) return ['', '', ''];
  const ratio = Math.exp(mean(raced.map(({ ours, theirs }) => Math.log(ours / Math.max(SHORTEST_SECONDS, theirs)))));
  return [
    raced.filter(({ proven }) => proven).length,
    mean(raced.map(({ theirs }) => theirs)).toFixed(3),
    ratio.toFixed(2),
  ];
}

function printTable(folder: string, chosen: string[], options: Options) {
  const sets =
    chosen.length > 0 ? chosen : readdirSync(folder).filter((set) => existsSync(path.join(folder, set, 'index.csv')));
  const header = ['Set', 'Cases', 'Optimal', 'Proven', 'Mean gap %', 'Worst gap %', 'Bound under %', 'Seconds'];
  if (options.peer) header.push('Peer proven', 'Peer seconds', 'Time ratio');
  const printRow = (cells: (string | number)[]) =>
    console.log(
      `| ${header.map((name, at) => (at ? String(cells[at]).padStart(name.length) : String(cells[0]).padEnd(24))).join(' | ')} |`,
    );
  printRow(header);
  printRow(header.map(() => '---'));

  for (const set of sets) {
    const cases = readCases(path.join(folder, set)).filter((_, index) => index % options.every === 0);
    const results = cases.map((entry) => {
      const result = measure(entry, options);
      if (options.verbose) console.error(set, entry.name, JSON.stringify(result));
      return result;
    });
    const gaps = results.map(({ gap }) => gap);
    const means = [
      mean(gaps),
      Math.max(...gaps),
      mean(results.map(({ bound }) => bound)),
      mean(results.map(({ seconds }) => seconds)),
    ];
    const counts = [results, gaps.filter((gap) => gap <= 0), results.filter(({ proven }) => proven)].map(
      ({ length }) => length,
    );
    printRow([set, ...counts, ...means.map((value) => value.toFixed(3)), ...peerColumns(results, options.timeLimit)]);
  }
}

new Command('npm run bench --')
  .description(
    "Solves sets of cases with known costs. The time ratio is the geometric mean of our time to proof over the peer's.",
  )
  .argument('<folder>', 'holds a folder for each set, with job tables and an index.csv (case, goal, idle, best)')
  .argument('[sets...]', 'the sets to run (default: all)')
  .option('--time-limit <seconds>', 'for each case, and for the peer too', Number, 10)
  .option('--every <n>', 'only every nth case', Number, 1)
  .option('--method <name>', 'passed to dueline solve')
  .option('--workers <n>', 'passed to dueline solve')
  .option('--peer <path>', "the folder with Tanaka's sips and sipsi programs, to time in the same run")
  .option('--verbose', 'a line for each case')
  .showHelpAfterError()
  .action(printTable)
  .parse();
