// npm run bench -- dated-shop [--seeds 1,2,3,4,5] [--families 0,8] [--jobs 200] [--goal jit] [--time-limit 10]
//                             [--changeover-cost 0] [--workers N] [--write FOLDER]
// Plans generated shops with dates and shifts, and prints each gap. With --write, it saves them as projects instead.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { threadPoolSolver } from '../../electron/solver/thread-pool';
import { type Goal, type Project, applyEdit, describeFault, planShop, serializeProject } from '../../shared/index';
import { datedShop } from './dated-shop/generate';

const text = (value: string) => ({ type: 'string', default: value }) as const;
const { values } = parseArgs({
  options: {
    seeds: text('1,2,3,4,5'),
    families: text('0,8'),
    jobs: text('200'),
    goal: text('jit'),
    'time-limit': text('10'),
    'changeover-cost': text('0'),
    workers: { type: 'string' },
    write: { type: 'string' },
  },
});

async function measure(project: Project) {
  const solver = threadPoolSolver(path.join(__dirname, '../node/solver-worker.cjs'));
  const result = await planShop(project, solver, { workers: values.workers ? Number(values.workers) : undefined });
  if (!result.ok) throw new Error(describeFault(result.faults[0]));
  const { cost, verdict, figures, seconds } = result.plan;
  const bound = 'lowerBound' in verdict ? verdict.lowerBound : NaN;
  const gap = cost === bound ? 0 : (100 * (cost - bound)) / bound;
  return [figures.onTime, cost.toFixed(2), bound.toFixed(2), gap.toFixed(2), verdict.status, seconds.toFixed(1)];
}

async function main() {
  const header = ['Families', 'Seed', 'On time', 'Cost', 'Bound', 'Gap %', 'Status', 'Seconds'];
  if (values.write) mkdirSync(values.write, { recursive: true });
  else console.log(`| ${header.join(' | ')} |\n|${' --- |'.repeat(header.length)}`);
  const settings = {
    goal: values.goal as Goal,
    timeLimitSeconds: Number(values['time-limit']),
    changeoverCost: Number(values['changeover-cost']),
  };
  for (const families of values.families.split(',').map(Number)) {
    for (const seed of values.seeds.split(',').map(Number)) {
      const project = applyEdit(datedShop(seed, Number(values.jobs), families), { kind: 'set-settings', settings });
      if (values.write)
        writeFileSync(path.join(values.write, `shop-${families}-${seed}.dueline`), serializeProject(project));
      else console.log(`| ${[families, seed, ...(await measure(project))].join(' | ')} |`);
    }
  }
}

void main();
