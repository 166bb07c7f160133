import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { serveAppFile } from '../../../../electron/security/app-files';
import { scratchFolder } from '../support/scratch-folder';

function appFolder() {
  const parent = scratchFolder();
  mkdirSync(path.join(parent, 'app/assets'), { recursive: true });
  for (const name of ['outside.js', 'app/assets/index-a_1.js', 'app/notes.txt'])
    writeFileSync(path.join(parent, name), name);
  return path.join(parent, 'app');
}

test('the window’s own file is served, with a policy that allows no inline script and no connection', async () => {
  const response = await serveAppFile(appFolder(), 'app://dueline/assets/index-a_1.js');
  expect(await response.text()).toBe('app/assets/index-a_1.js');
  expect(response.headers.get('Content-Security-Policy')).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(response.headers.get('Content-Security-Policy')).not.toContain('connect-src');
});

test.each([
  'app://dueline/../outside.js',
  'app://dueline/assets/../../outside.js',
  'app://dueline/..%2Foutside.js',
  'app://dueline/assets\\..\\..\\outside.js',
  'app://dueline/notes.txt',
  'app://dueline/missing.js',
  'app://dueline.other/assets/index-a_1.js',
  'app://other/assets/index-a_1.js',
])('%s is not found', async (url) => {
  expect((await serveAppFile(appFolder(), url)).status).toBe(404);
});
