// npm run bench -- plant [--seeds 1] [--goals jit,tardiness] [--families no,yes] [--time-limits 10] [--wider 1]
//                        [--longer 1] [--workers N] [--write FOLDER]
// Plans a generated job shop with dates, and compares each plan with `edd`. With --write, it saves projects instead.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { threadPoolSolver } from '../../electron/solver/thread-pool';
import type { Outcome } from '../../shared/engine/outcome';
import {
  type Goal,
  type Project,
  type Solver,
  applyEdit,
  describeFault,
  planShop,
  serializeProject,
} from '../../shared/index';
import type { Settings } from '../../shared/project/project';
import { plant } from './plant/generate';

const text = (value: string) => ({ type: 'string', default: value }) as const;
const { values } = parseArgs({
  options: {
    seeds: text('1'),
    goals: text('jit,tardiness'),
    families: text('no,yes'),
    'time-limits': text('10'),
    wider: text('1'),
    longer: text('1'),
    workers: { type: 'string' },
    write: { type: 'string' },
  },
});

const withSettings = (project: Project, settings: Partial<Settings>) =>
  applyEdit(project, { kind: 'set-settings', settings });

const solver = threadPoolSolver(path.join(__dirname, '../node/solver-worker.cjs'));

async function planned(project: Project) {
  const reports: { seconds: number; cost: number }[] = [];
  const note = ([outcome]: readonly Outcome[]) =>
    void reports.push({ seconds: outcome.seconds, cost: 'solution' in outcome ? outcome.solution.cost : NaN });
  const watched: Solver = async (request, watch) => {
    const outcomes = await solver(request, { ...watch, onProgress: note });
    note(outcomes);
    return outcomes;
  };
  const began = performance.now();
  const result = await planShop(project, watched, { workers: values.workers ? Number(values.workers) : undefined });
  if (!result.ok) throw new Error(describeFault(result.faults[0]));
  const allSeconds = (performance.now() - began) / 1000;
  const last = reports[reports.length - 1];
  const earlier = reports.findLast(({ seconds }) => seconds <= 0.8 * last.seconds) ?? reports[0];
  const lastGain = 100 * (1 - last.cost / earlier.cost);
  return { ...result.plan, firstSeconds: reports[0].seconds, lastGain, allSeconds };
}

async function measure(project: Project) {
  const { cost, verdict, firstSeconds, lastGain, allSeconds } = await planned(project);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const rule = await planned(withSettings(project, { method: 'edd' }));
  const bound = 'lowerBound' in verdict ? verdict.lowerBound : NaN;
  const gap = (100 * (cost - bound)) / bound;
  return [cost, (100 * cost) / rule.cost, bound, gap, lastGain, firstSeconds, allSeconds, megabytes].map((x) =>
    x.toFixed(1),
  );
}

async function main() {
  const header = [
    'Families',
    'Goal',
    'Seed',
    'Limit',
    'Cost',
    '% of edd',
    'Bound',
    'Gap %',
    'Gain in last fifth, %',
    'First plan, s',
    'In all, s',
    'Peak MB',
  ];
  if (values.write) mkdirSync(values.write, { recursive: true });
  else console.log(`| ${header.join(' | ')} |\n|${' --- |'.repeat(header.length)}`);
  const size = { wider: Number(values.wider), longer: Number(values.longer) };
  for (const families of values.families.split(',')) {
    for (const goal of values.goals.split(',') as Goal[]) {
      for (const seed of values.seeds.split(',').map(Number)) {
        const project = withSettings(plant(seed, { ...size, families: families === 'yes' }), { goal });
        if (values.write) {
          writeFileSync(
            path.join(values.write, `plant-${families}-${goal}-${seed}.dueline`),
            serializeProject(project),
          );
          continue;
        }
        for (const limit of values['time-limits'].split(',').map(Number)) {
          const figures = await measure(withSettings(project, { timeLimitSeconds: limit }));
          console.log(`| ${[families, goal, seed, limit, ...figures].join(' | ')} |`);
        }
      }
    }
  }
}

void main();
