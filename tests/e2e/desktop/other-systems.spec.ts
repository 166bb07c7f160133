import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '../support/fixtures';
import { build, electronRuntime } from '../support/runtime';

/** Runs the desktop program on a table, after a line that makes Electron answer as another system's does. */
function runAfter(line: string, folder: string, command: string) {
  const script = path.join(folder, 'start.cjs');
  const main = JSON.stringify(path.join(build, 'electron/main.cjs'));
  writeFileSync(script, `const { app, dialog } = require('electron');\n${line};\nrequire(${main});`);
  writeFileSync(path.join(folder, 'jobs.csv'), 'job,duration,due\nShaft,1.5,4\n');
  const { executable, switches } = electronRuntime();
  const args = [...switches, `--user-data-dir=${folder}`, script, ...command.split(' ')];
  return promisify(execFile)(executable, args, { cwd: folder });
}

test('the window of a Mac in English with its region set to Germany goes by the region', async ({ launch }) => {
  const app = await launch();
  await app.electron.evaluate(({ app }) => {
    app.commandLine.removeSwitch('lang');
    app.getSystemLocale = () => 'en-US@rg=dezzzz';
  });
  const written = await app.page.evaluate(async () => {
    const { locale } = await window.dueline.invoke('ready');
    return [new Date(2033, 10, 22).toLocaleDateString(locale), (1.5).toLocaleString(locale)].join(' ');
  });
  expect(written).toMatch(/^22.11.2033 1,5$/);
});

test('so do the files that its command line writes', async ({ folder }) => {
  await runAfter(`app.getSystemLocale = () => 'en-US@rg=frzzzz'`, folder, 'solve jobs.csv --out plan.csv');
  expect(readFileSync(path.join(folder, 'plan.csv'), 'utf8')).toContain('Shaft;1,5;');
});

for (const command of ['solve jobs.csv', 'jobs.csv']) {
  test(`the portable program, which has no console, refuses "${command}" in a box`, async ({ folder }) => {
    const portable = `process.env.PORTABLE_EXECUTABLE_APP_FILENAME = 'dueline';
      dialog.showMessageBox = async ({ detail }) => require('node:fs').writeFileSync('box.txt', detail)`;
    await expect(runAfter(portable, folder, command)).rejects.toMatchObject({ code: 2 });
    expect(readFileSync(path.join(folder, 'box.txt'), 'utf8')).toMatch(/"jobs.csv".*Give the full path/);
  });
}
