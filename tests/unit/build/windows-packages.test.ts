import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (file: string) => readFileSync(new URL(`../../../${file}`, import.meta.url), 'utf8');
const config = read('electron-builder.yml');

test('each launch of the portable program unpacks into a folder of its own', () => {
  expect(config).toMatch(/^portable:\n( .*\n)* {2}unpackDirName: true$/m);
  // The typings say `false`. These two notice if electron-builder ever comes to agree with them.
  expect(read('node_modules/app-builder-lib/out/targets/nsis/NsisTarget.js')).toMatch(
    /if \(typeof unpackDirName === "string" \|\| !unpackDirName\) {\s+defines.UNPACK_DIR_NAME =/,
  );
  expect(read('node_modules/app-builder-lib/templates/nsis/portable.nsi')).toMatch(
    /\$INSTDIR "\$PLUGINSDIR\\app"\s+!ifdef UNPACK_DIR_NAME/,
  );
});

test('the launcher is packed a folder below the program, runs it in UTF-8 and passes on its exit code', () => {
  expect(config).toMatch(/from: build\/dueline.cmd\s+to: bin\/dueline.cmd/);
  const launcher = read('build/dueline.cmd');
  expect(launcher).toMatch(/chcp 65001.*\r\n"%~dp0..\\Dueline.exe" %\*\r\nset "(\w+)=%errorlevel%"[^]*exit \/b %\1%/);
  expect(launcher, 'cmd needs ASCII with Windows line ends').toMatch(/^([ -~]*\r\n)+$/);
});
