import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isStale } from '../../../shared/project/fingerprint';
import { FORMAT_VERSION, parseProject, serializeProject } from '../../../shared/project/file/file-format';
import { type Migration, migrate } from '../../../shared/project/file/migrations';
import { COLUMNS } from '../../../shared/project/project';
import { planOf, shopOf } from '../planning/support/shops';

const fixture = (version: number) =>
  readFileSync(new URL(`fixtures/version-${version}.dueline`, import.meta.url), 'utf8');
const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);
const text = fixture(FORMAT_VERSION);

function opened(fileText: string) {
  const result = parseProject(fileText);
  if (!result.ok) throw new Error(result.message);
  return result.project;
}

test.each(VERSIONS)('a file of version %d opens whole, and its plan is still up to date', async (version) => {
  const project = opened(fixture(version));
  expect(JSON.parse(serializeProject(project))).toEqual({ ...JSON.parse(fixture(version)), version: FORMAT_VERSION });
  expect(isStale(project, project.plan!)).toBe(false);
  expect(await planOf(project)).toMatchObject({ cost: project.plan!.cost, jobs: project.plan!.jobs });
});

test('the newest fixture uses every column, and saves with nothing lost', () => {
  const project = opened(text);
  expect(COLUMNS.filter((column) => project.jobs.every((job) => job[column] === undefined))).toEqual([]);
  expect(JSON.parse(serializeProject(project))).toEqual(JSON.parse(text));
});

test.each([
  ['jit', 0],
  // WO-3 is 3 working hours late, and starts 39 hours after the plan does.
  ['max-lateness', -36],
])('a version 1 plan for %s that was saved without a bound opens with a true one', (goal, lowerBound) => {
  const stored = JSON.parse(fixture(1));
  const plan = {
    ...stored.plan,
    goal,
    jobs: stored.plan.jobs.slice(2),
    verdict: { status: 'feasible', lowerBound: null },
  };
  const project = opened(JSON.stringify({ ...stored, plan, scenarios: [{ ...stored.scenarios[0], plan }] }));
  expect([project.plan!.verdict, project.scenarios[0].plan.verdict]).toEqual(
    Array(2).fill({ status: 'feasible', lowerBound }),
  );
});

test('a project with faults in its cells still saves and opens', () => {
  const project = shopOf({ A: { duration: -1, due: 'never' }, B: { job: 'A', after: ['Z'] } });
  expect(opened(serializeProject(project))).toEqual(project);
});

test('a byte order mark and Windows line ends do no harm', () => {
  expect(opened(`\uFEFF${text.replaceAll('\n', '\r\n')}`)).toEqual(opened(text));
});

test('a file from a newer version is refused', () => {
  const newer = JSON.stringify({ format: 'dueline', version: FORMAT_VERSION + 1 });
  expect(parseProject(newer)).toEqual({
    ok: false,
    reason: 'newer',
    message: expect.stringContaining('Update Dueline'),
  });
});

test.each([
  ['', 'the file is empty'],
  [text.slice(0, 500), 'cut short'],
  ['{"name":"other"}', 'not marked as a Dueline project'],
  ['{"format":"dueline","version":"1"}', 'no format version'],
  [
    text.replaceAll('"duration":7200', '"duration":"2 h"'),
    'row 2 (WO-2), column "duration" holds "2 h" (expected number)',
  ],
  [text.replace('"late_fee":100', '"late_fee":null'), 'scenario 1, row 2 (WO-2), column "late_fee"'],
  [text.replaceAll('"key":"k3"', '"key":"r3"'), 'row 3 (WO-3), column "key"'],
  [text.replace('Europe/Berlin', 'Europe/Atlantis'), '"timeline.zone" holds "Europe/Atlantis"'],
  [text.replace('"settings"', '"setings"'), '"settings" is missing'],
  [text.replace('"initial":[0,null]', '"initial":[0]'), 'a row and a column for each family'],
])('damage is named (%#)', (damaged, cause) => {
  expect(parseProject(damaged)).toEqual({ ok: false, reason: 'damaged', message: expect.stringContaining(cause) });
});

test('a file with any one value replaced gives a project or a message', () => {
  const values = [...text.matchAll(/(?<=":\s?)("[^"]*"|[\d.-]+|\[\])/g)];
  const property = fc.property(fc.constantFrom(...values), fc.json({ maxDepth: 1 }), ({ index, 0: old }, value) => {
    const result = parseProject(text.slice(0, index) + value + text.slice(index + old.length));
    return result.ok || result.message.startsWith('The project');
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a file goes through every migration from its own version on', () => {
  const steps = ['to 2', 'to 3', 'to 4'].map((step): Migration => (stored) => ({ name: `${stored.name} ${step}` }));
  expect([2, 4].map((version) => migrate({ name: 'old' }, version, steps).name)).toEqual(['old to 3 to 4', 'old']);
});
