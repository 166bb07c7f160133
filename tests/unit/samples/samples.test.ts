import { expect, test } from 'vitest';
import { compileShop } from '../../../shared/planning/compile/compile-shop';
import { scaleDown } from '../../../shared/planning/compile/scale-down';
import { explainJob } from '../../../shared/planning/explain/explain-job';
import { findFaults } from '../../../shared/planning/validate/find-faults';
import { parseProject, serializeProject } from '../../../shared/project/file/file-format';
import { routesOf } from '../../../shared/project/routes';
import { workCentreNames } from '../../../shared/project/work-centres';
import { SAMPLES } from '../../../shared/samples';
import { planned } from '../planning/support/shops';

const MONDAY = Date.parse('2027-03-22T12:00Z');
const [machineShop, jobShop] = SAMPLES;

test.each(SAMPLES)('"$title" has no fault, and saves and opens', (sample) => {
  const project = sample.create(MONDAY, 'America/Chicago');
  expect(findFaults(project)).toEqual([]);
  expect(parseProject(serializeProject(project))).toEqual({ ok: true, project });
});

test('the machine shop is the same problem on every day, in any zone', () => {
  const problemsOn = (day: number, zone: string) => {
    const compiled = compileShop(machineShop.create(MONDAY + day * 86_400_000, zone));
    return compiled.ok && compiled.areas.map((area) => scaleDown(area).problem);
  };
  expect(problemsOn(0, 'UTC')).toHaveLength(3);
  for (const day of [1, 2, 3, 4, 5, 6])
    expect(problemsOn(day, day % 2 ? 'Europe/Berlin' : 'Asia/Tokyo')).toEqual(problemsOn(0, 'UTC'));
});

test('the machine shop has something of each kind to explain', async () => {
  const shop = await planned(machineShop.create(MONDAY, 'UTC'));
  const kinds = new Set(shop.jobs.map(({ key }) => explainJob(shop, key)?.kind));
  expect([...kinds].sort()).toEqual(['early', 'late-anyway', 'late-in-queue', 'on-time']);
});

test("the job shop plans, with each order's operations in turn and every kind of work centre in use", async () => {
  const project = jobShop.create(MONDAY, 'Europe/Berlin');
  const { plan } = await planned({ ...project, settings: { ...project.settings, method: 'edd' } });
  const byKey = new Map(plan?.jobs.map((job) => [job.key, job]));
  expect(plan?.verdict.status).toBe('feasible');
  expect(plan?.figures.jobs).toBe(17);
  for (const { assemblies } of routesOf(project.jobs)) {
    const [main, ...parts] = assemblies.map((stages) => stages.flat().flatMap(({ key }) => byKey.get(key) ?? []));
    for (const chain of [main, ...parts.map((part) => [...part, ...main])])
      chain.slice(1).forEach(({ start }, at) => expect(start).toBeGreaterThanOrEqual(chain[at].end));
  }
  expect(new Set(plan?.jobs.map(({ machine }) => machine))).toEqual(new Set(workCentreNames(project)));
});
