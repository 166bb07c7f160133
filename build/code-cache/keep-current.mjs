import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const cachesIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.cache'));

/** V8 checks only the length of a cache's source, so the caches go before any bundle changes. */
export function writeBundles(folder, files) {
  mkdirSync(folder, { recursive: true });
  const changed = files.filter((file) => !existsSync(file.path) || !readFileSync(file.path).equals(file.contents));
  if (changed.length > 0) for (const name of cachesIn(folder)) rmSync(path.join(folder, name), { force: true });
  for (const file of changed)
    writeFileSync(file.path, file.contents, { mode: file.text.startsWith('#!') ? 0o777 : 0o666 });
}

export const hasCaches = (folder) =>
  cachesIn(folder).includes(`command-line.cjs.${process.version}-${process.platform}-${process.arch}.cache`);

/** `writer` is the bundled text of write-caches.ts. The command line works without them, so a failure is only told. */
export function writeCaches(folder, writer) {
  const { status, stderr, error } = spawnSync(process.execPath, ['-', folder], { input: writer, encoding: 'utf8' });
  if (status !== 0)
    console.error(`No code cache was written, so the command line starts more slowly.\n${error ?? stderr}`);
}
