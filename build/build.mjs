// node build/build.mjs [node|electron|renderer|types]… [--out DIR]
import { cpSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { hasCaches, writeBundles, writeCaches } from './code-cache/keep-current.mjs';
import { fromRoot, root } from './paths.mjs';
import { runStep, tool } from './setup/commands.mjs';
import { installPackages } from './setup/packages.mjs';

const { version } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));

async function bundle(outdir, entryPoints, options = {}) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    // Node 18 runs all the syntax that we use, so nothing is rewritten in the engine's hot loops.
    target: 'node18',
    // Puts the values of constants in place. Bundled as variables, they would be looked up in hot loops.
    minifySyntax: true,
    external: ['electron'],
    define: { DUELINE_VERSION: JSON.stringify(version) },
    logLevel: 'warning',
    ...options,
  });
  return outputFiles;
}

/** Each fills the folder of its own name. */
const targets = {
  async node(folder) {
    const inMemory = (entryPoints, options) => bundle(folder, entryPoints, { ...options, write: false });
    const bundles = await Promise.all([
      inMemory({ cli: 'electron/cli/main.ts' }, { banner: { js: '#!/usr/bin/env node' } }),
      // Every run reads this one, and a third of it would be spaces and comments.
      inMemory({ 'command-line': 'electron/cli/node-host.ts' }, { minifyWhitespace: true, lineLimit: 500 }),
      inMemory({
        api: 'electron/api.ts',
        'solver-worker': 'electron/solver/worker.ts',
        'solver-process': 'electron/solver/process.ts',
      }),
    ]);
    writeBundles(folder, bundles.flat());
    if (!hasCaches(folder)) writeCaches(folder, (await inMemory(['build/code-cache/write-caches.ts']))[0].text);
  },
  async electron(folder) {
    await bundle(folder, { main: 'electron/main.ts', preload: 'electron/preload.ts' });
    cpSync(fromRoot('build/icon.png'), path.join(folder, 'icon.png'));
  },
  async renderer(folder) {
    const { build } = await import('vite');
    await build({ configFile: fromRoot('build/vite.config.mjs'), build: { outDir: folder } });
  },
  types(folder) {
    rmSync(folder, { recursive: true, force: true });
    runStep(...tool('typescript', 'tsc', '-p', 'build/tsconfig.api.json', '--outDir', folder));
  },
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { out: { type: 'string' } } });
installPackages();
for (const name of positionals.length > 0 ? positionals : Object.keys(targets)) {
  try {
    if (!(name in targets)) throw new Error(`Choose from ${Object.keys(targets).join(', ')}.`);
    await targets[name](path.resolve(values.out ?? fromRoot('dist'), name));
  } catch (error) {
    console.error(`Could not build "${name}". ${error.message}`);
    process.exitCode = 1;
  }
}
