import { existsSync, readFileSync } from 'node:fs';
import { fromRoot } from '../paths.mjs';
import { npm, runStep } from './commands.mjs';

const packagesIn = (lockfile) => (existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {});

/** Installs the locked packages, unless npm's own record shows that they are there. */
export function installPackages() {
  const installed = packagesIn(fromRoot('node_modules/.package-lock.json'));
  const upToDate = Object.entries(packagesIn(fromRoot('package-lock.json'))).every(
    ([folder, { version, optional }]) => !folder || optional || installed[folder]?.version === version,
  );
  if (upToDate) return;
  console.error('Installing packages…');
  // No package needs an install script, and ours would call this one again.
  runStep(
    ...npm('install', '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'),
  );
}
