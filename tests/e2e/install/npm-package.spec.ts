import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../support/fixtures';
import { root } from '../support/runtime';
import { THREE_JOBS_COST, writeThreeJobs } from './three-jobs';

test.setTimeout(900_000);

// Without what `npm test` has set, which would point npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|config_local)/.test(name)),
);
const run = (cwd: string, command: string) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function installAndSolve(folder: string, source: string) {
  const user = path.join(folder, 'user');
  mkdirSync(user);
  writeFileSync(path.join(user, 'package.json'), '{ "type": "module" }');
  run(user, `npm install --prefer-offline --no-audit --no-fund "${source}"`);
  expect(readdirSync(path.join(user, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['dueline']);

  writeThreeJobs(user);
  const plan = JSON.parse(run(user, `${path.join('node_modules', '.bin', 'dueline')} solve jobs.csv --json`));
  expect(plan).toMatchObject({ status: 'optimal', cost: THREE_JOBS_COST });
  return user;
}

test('the tarball installs alone, solves a file, and runs the manual’s example with types', ({ folder }) => {
  run(root, `npm pack --pack-destination "${folder}"`);
  const user = installAndSolve(folder, path.join(folder, readdirSync(folder)[0]));

  const [, example] = /```ts\n([^]*?)```/.exec(readFileSync(path.join(root, 'docs/install.md'), 'utf8'))!;
  const misuse =
    '// @ts-expect-error: the types are real\nexport const misuse = () => planShop(5, threadPoolSolver());';
  writeFileSync(path.join(user, 'example.ts'), example + misuse);
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  run(user, `node "${tsc}" --strict --module nodenext --target es2022 example.ts`);
  expect(run(user, 'node example.js').trim()).toBe(`optimal ${THREE_JOBS_COST} Shaft, Flange, Housing`);
});

test('a git URL builds itself, installs alone and solves a file', ({ folder }) => {
  const repository = path.join(folder, 'repository');
  const ignored = ['.git', 'node_modules', 'dist', 'release', 'test-results'].map((name) => path.join(root, name));
  cpSync(root, repository, { recursive: true, filter: (file) => !ignored.includes(file) });
  run(repository, 'git init -q && git add -A');
  run(repository, 'git -c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false commit -q -m Test');
  installAndSolve(folder, `git+${pathToFileURL(repository).href}`);
});
