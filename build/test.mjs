// npm test: every check and every test, whatever fails on the way. A check counts as one test.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { fromRoot, root } from './paths.mjs';
import { runScript, tool } from './setup/commands.mjs';
import { installPackages } from './setup/packages.mjs';

const total = { passed: 0, failed: 0, skipped: 0 };
const failedStages = [];

/** `count` reads the stage's own report, if it writes one. A stage that fails always counts at least one failure. */
function stage(name, [command, args], count) {
  console.log(`\n── ${name}`);
  const report = fromRoot('test-results/report.json');
  rmSync(report, { force: true });
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report };
  const succeeded = spawnSync(command, args, { cwd: root, stdio: 'inherit', env }).status === 0;
  const counted =
    count && existsSync(report)
      ? count(JSON.parse(readFileSync(report, 'utf8')))
      : { passed: Number(succeeded), failed: 0, skipped: 0 };
  total.passed += counted.passed;
  total.skipped += counted.skipped;
  total.failed += Math.max(counted.failed, Number(!succeeded));
  if (!succeeded) failedStages.push(name);
}

const script = (name, ...args) => [process.execPath, [fromRoot('build', name), ...args]];

await runScript(() => {
  installPackages();
  stage('Build', script('build.mjs'));
  stage('Lint', tool('eslint', 'eslint', '--max-warnings', '0', '.'));
  stage('Format', tool('prettier', 'prettier', '--check', '**/*.{ts,vue,mjs,cjs,css}'));
  stage('Types', tool('vue-tsc', 'vue-tsc'));
  stage('Types of shared/, without DOM and Node', tool('typescript', 'tsc', '-p', 'build/tsconfig.shared.json'));
  stage(
    'Import rules',
    tool('dependency-cruiser', 'depcruise', '--config', 'build/import-rules.cjs', 'shared', 'electron', 'renderer'),
  );
  stage('Unused code', tool('knip', 'knip', '--config', 'build/knip.json'));
  stage(
    'Unit tests',
    tool(
      'vitest',
      'vitest',
      'run',
      '--config=build/vitest.config.mjs',
      '--reporter=default',
      '--reporter=json',
      '--outputFile.json=test-results/report.json',
    ),
    (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests, skipped: report.numPendingTests }),
  );
  stage('Tests of the real app', script('e2e.mjs', '--reporter=list,json'), ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
    skipped: stats.skipped,
  }));

  console.log();
  if (failedStages.length > 0) console.log(`Failures in: ${failedStages.join('; ')}`);
  if (total.skipped > 0) console.log(`${total.skipped} skipped`);
  console.log(`${total.passed} passed, ${total.failed} failed`);
  return total.failed > 0 ? 1 : 0;
});
