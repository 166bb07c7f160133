import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../electron/support/scratch-folder';

const SCRIPT = new URL('../../../build/setup/linux.mjs', import.meta.url);

/** Prepares a make-believe machine that has apt, but no GTK, no fonts and no Xvfb. */
function prepareBareMachine(uid: number, display = '') {
  const bin = scratchFolder();
  const calls = path.join(bin, 'calls');
  const programs = {
    ldd: 'echo "libgtk-3.so.0 => not found"',
    'apt-cache': '[ "$2" = libasound2t64 ] && echo "Package: $2"',
    'apt-get': `echo "$@" >> ${calls}`,
  };
  for (const [name, body] of Object.entries(programs)) {
    writeFileSync(path.join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  symlinkSync('/bin/sh', path.join(bin, 'sh'));
  const code = `process.getuid = () => ${uid}; import('${SCRIPT}').then((linux) => linux.prepareLinux('electron'))`;
  const { status, stderr } = spawnSync(process.execPath, ['-e', code], { env: { PATH: bin, DISPLAY: display } });
  return { status, stderr: String(stderr), calls: existsSync(calls) ? readFileSync(calls, 'utf8') : '' };
}

describe.runIf(process.platform === 'linux')('on a bare Linux machine', () => {
  test('root gets the libraries and fonts, by this release’s names', () => {
    const { status, calls } = prepareBareMachine(0, ':0');
    expect(status).toBe(0);
    expect(calls).toMatch(/^update.*\ninstall -y .*libgtk-3-0 .*libasound2t64 .*fonts-noto-cjk\n$/);
    expect(calls).not.toContain('xvfb');
  });

  test('anyone else is told the one command to run, and nothing is installed', () => {
    const { status, stderr, calls } = prepareBareMachine(1000);
    expect(stderr).toMatch(/sudo apt-get update && sudo apt-get install -y libgtk-3-0 .* xvfb /);
    expect({ status, calls }).toEqual({ status: 1, calls: '' });
  });
});
