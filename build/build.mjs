// node build/build.mjs [node|electron|renderer|types]… [--out DIR]
import { cpSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { runStep, tool } from './setup/commands.mjs';
import { installPackages } from './setup/packages.mjs';
import { fromRoot, root } from './paths.mjs';

const { version } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));

async function bundle(entries, outdir) {
  const { build } = await import('esbuild');
  const results = await Promise.allSettled(
    Object.entries(entries)
      .filter(([, entry]) => existsSync(fromRoot(entry)))
      .map(([name, entry]) =>
        build({
          absWorkingDir: root,
          entryPoints: [entry],
          outfile: path.join(outdir, `${name}.cjs`),
          bundle: true,
          platform: 'node',
          format: 'cjs',
          // Node 18 runs all the syntax that we use, so nothing is rewritten in the engine's hot loops.
          target: 'node18',
          banner: name === 'cli' ? { js: '#!/usr/bin/env node' } : {},
          external: ['electron'],
          define: { DUELINE_VERSION: JSON.stringify(version) },
          logLevel: 'warning',
        }),
      ),
  );
  if (results.some(({ status }) => status === 'rejected')) throw new Error('See the errors above.');
}

const targets = {
  node: (out) =>
    bundle(
      {
        cli: 'electron/cli/main.ts',
        api: 'electron/api.ts',
        'solver-worker': 'electron/solver/worker.ts',
        'solver-process': 'electron/solver/process.ts',
      },
      path.join(out, 'node'),
    ),
  async electron(out) {
    await bundle({ main: 'electron/main.ts', preload: 'electron/preload.ts' }, path.join(out, 'electron'));
    cpSync(fromRoot('build/icon.png'), path.join(out, 'electron/icon.png'));
  },
  async renderer(out) {
    if (!existsSync(fromRoot('renderer/index.html'))) return;
    const { build } = await import('vite');
    await build({ configFile: fromRoot('build/vite.config.mjs'), build: { outDir: path.join(out, 'renderer') } });
  },
  types: (out) =>
    runStep(...tool('typescript', 'tsc', '-p', 'build/tsconfig.api.json', '--outDir', path.join(out, 'types'))),
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { out: { type: 'string' } } });
for (const name of positionals.length > 0 ? positionals : Object.keys(targets)) {
  try {
    installPackages();
    if (!(name in targets)) throw new Error(`Choose from ${Object.keys(targets).join(', ')}.`);
    await targets[name](path.resolve(values.out ?? fromRoot('dist')));
  } catch (error) {
    console.error(`Could not build "${name}". ${error.message}`);
    process.exitCode = 1;
  }
}
