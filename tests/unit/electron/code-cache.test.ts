import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { hasCaches, writeBundles } from '../../../build/code-cache/keep-current.mjs';
import { cacheFileOf, compileBundle, runBundle } from '../../../electron/code-cache';

let folder: string;
let bundle: string;

function build(answer: number): void {
  const text = `module.exports = { answer: ${answer}, folder: __dirname, separator: require('node:path').sep }; // end`;
  writeBundles(folder, [{ path: bundle, text, contents: Buffer.from(text) }]);
}

const cache = () => writeFileSync(cacheFileOf(bundle), compileBundle(bundle).createCachedData());

beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'dueline-cache-'));
  bundle = path.join(folder, 'bundle.cjs');
  build(1);
});
afterEach(() => rmSync(folder, { recursive: true }));

it('runs a bundle that has no cache', () => {
  expect(runBundle(bundle)).toEqual({ answer: 1, folder, separator: path.sep });
});

it('takes the cache beside a bundle, which a build that changes nothing keeps', () => {
  cache();
  build(1);
  expect(compileBundle(bundle).cachedDataRejected).toBe(false);
  expect(runBundle(bundle)).toMatchObject({ answer: 1 });
});

it('names a cache as the build expects it', () => {
  expect(hasCaches(folder)).toBe(false);
  writeFileSync(cacheFileOf(path.join(folder, 'command-line.cjs')), '');
  expect(hasCaches(folder)).toBe(true);
});

it('compiles the source when the cache is damaged', () => {
  writeFileSync(cacheFileOf(bundle), 'not bytecode');
  expect(runBundle(bundle)).toMatchObject({ answer: 1 });
});

it('drops the cache when a bundle changes, even to one of the same length', () => {
  cache();
  build(2);
  expect(readdirSync(folder)).toEqual(['bundle.cjs']);
  expect(runBundle(bundle)).toMatchObject({ answer: 2 });
});
