import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { writeOutFile } from '../../../../electron/cli/out-file';
import { Terminal } from '../../../../electron/cli/terminal';
import { writeProjectFile } from '../../../../electron/files/project-file';
import { readRecoveryCopies, writeRecoveryCopy } from '../../../../electron/files/recovery-files';
import { planShop } from '../../../../shared/planning/solve/plan-shop';
import { parseProject, serializeProject } from '../../../../shared/project/file/file-format';
import { emptyProject } from '../../../../shared/project/new-project';
import type { Project } from '../../../../shared/project/project';
import { inThreadSolver } from '../../engine/support/in-thread-solver';
import { projectText } from '../support/project-text';
import { scratchFolder } from '../support/scratch-folder';

const jobs = ['A', 'B'].map((job) => ({ key: job, job, duration: 3, due: 5 }));
const sound: Project = { ...emptyProject(), jobs };
const planned = await planShop(sound, inThreadSolver);
if (!planned.ok) throw new Error('Two jobs could not be planned.');
const { plan } = planned;

const endlessPlan = { ...plan, cost: Infinity };
const badPlan = { ...sound, plan: endlessPlan };
const badCell = { ...sound, jobs: [jobs[0], { ...jobs[1], late_cost: NaN }] };
const scenario = { name: 'Overtime', timeline: sound.timeline, settings: sound.settings, jobs, plan };
const badScenario = { ...sound, scenarios: [scenario, { ...scenario, plan: endlessPlan }] };

/** Each resolves with whether the planner is told that the plan was left out. */
const WRITERS = {
  saving: async (file: string, project: Project) => (await writeProjectFile(file, serializeProject(project))).lacksPlan,
  async '--out'(file: string, toSave: Project) {
    const terminal = new Terminal();
    const note = vi.spyOn(terminal, 'note').mockReturnValue();
    const host = { version: '1', solver: inThreadSolver };
    await writeOutFile(file, { project: { ...sound, plan }, toSave, json: {} }, { flags: {}, host, terminal });
    return /plan again/.test(note.mock.calls.join());
  },
};

describe.each(Object.entries(WRITERS))('%s', (_name, write) => {
  test('keeps the jobs without a plan that would not read back, and says so', async () => {
    const file = path.join(scratchFolder(), 'week.dueline');
    expect(await write(file, badPlan)).toBe(true);
    expect(parseProject(readFileSync(file, 'utf8'))).toEqual({ ok: true, project: sound });
    expect(await write(file, { ...sound, plan })).toBe(false);
  });

  test.each([
    [/row 2 \(B\), column "late_cost".* Correct that value/, badCell],
    [/row 2 \(B\), column "late_cost".* Correct that value/, { ...badCell, plan: endlessPlan }],
    [/scenario 2, .* Delete that scenario/, badScenario],
  ])('leaves the old file alone and says %s', async (message, project) => {
    const file = path.join(scratchFolder(), 'week.dueline');
    writeFileSync(file, projectText('old'));
    await expect(write(file, project)).rejects.toThrow(message);
    expect(readFileSync(file, 'utf8')).toBe(projectText('old'));
    expect(readdirSync(path.dirname(file))).toEqual(['week.dueline']);
  });
});

describe('the recovery copy', () => {
  const copy = (folder: string, project: Project) =>
    writeRecoveryCopy(folder, { id: 'a', writtenAt: 1, name: '', text: serializeProject(project) });
  const offered = async (folder: string) => (await readRecoveryCopies(folder)).map(({ text }) => parseProject(text));

  test('keeps every job, and all else but the values at fault', async () => {
    const folder = scratchFolder();
    await copy(folder, { ...badScenario, jobs: badCell.jobs, plan: endlessPlan });
    expect(await offered(folder)).toEqual([{ ok: true, project: { ...sound, scenarios: [scenario] } }]);
  });

  test('stays as it was when the project is beyond that', async () => {
    const folder = scratchFolder();
    await copy(folder, sound);
    await expect(copy(folder, { ...sound, jobs: [jobs[0], jobs[0]] })).rejects.toThrow(/Save now/);
    expect(await offered(folder)).toEqual([{ ok: true, project: sound }]);
  });
});
