// npm run bench -- NAME [options]     runs tests/bench/NAME.ts
// npm run bench -- FOLDER [options]   runs sets.ts on a folder of benchmark sets
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { build } from 'esbuild';
import { fromRoot } from '../../build/paths.mjs';

const given = process.argv.slice(2);
const sourceOf = (name) => fromRoot('tests/bench', `${name}.ts`);
const [name, ...options] = existsSync(sourceOf(given[0])) ? given : ['sets', ...given];
const outfile = fromRoot('dist/bench', `${name}.cjs`);

await build({ entryPoints: [sourceOf(name)], outfile, bundle: true, platform: 'node', logLevel: 'warning' });
process.exitCode = spawnSync(process.execPath, [outfile, ...options], { stdio: 'inherit' }).status ?? 1;
