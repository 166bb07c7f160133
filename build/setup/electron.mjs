import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from '../paths.mjs';
import { prepareLinux } from './linux.mjs';
import { requireSandbox } from './sandbox.mjs';
import { hasStandIn, standIn, standInFits } from './stand-in.mjs';

const DOWNLOAD_LIMIT_MS = 600_000;
const electronPackage = fromRoot('node_modules/electron');

function installedElectron() {
  const record = path.join(electronPackage, 'path.txt');
  const name = existsSync(record) ? readFileSync(record, 'utf8') : 'electron';
  const executable = path.join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? path.join(electronPackage, 'dist'), name);
  return existsSync(executable) ? executable : undefined;
}

function obtainElectron() {
  if (standInFits && hasStandIn()) return standIn();
  console.error('Downloading Electron…');
  const { stderr } = spawnSync(process.execPath, [path.join(electronPackage, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_LIMIT_MS,
  });
  const executable = installedElectron() ?? (standInFits ? standIn() : undefined);
  if (executable) return executable;
  throw new Error(`Electron could not be downloaded. Check the network, or set ELECTRON_MIRROR.\n${stderr}`);
}

/** Makes this machine able to run Electron. Resolves with its executable, and the switches and environment it needs. */
export async function prepareElectron() {
  const executable = installedElectron() ?? obtainElectron();
  const env = { ...process.env, ...(process.platform === 'linux' ? await prepareLinux(executable) : {}) };
  // Editors built on Electron leave this set in their terminals, and it would turn ours into plain Node.
  delete env.ELECTRON_RUN_AS_NODE;
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) return { executable, env, switches: ['--no-sandbox'] };
  if (process.platform === 'linux') requireSandbox(executable);
  return { executable, env, switches: [] };
}

/** The environment in which tests/e2e/support finds a working Electron. */
export async function testEnvironment() {
  const { executable, env, switches } = await prepareElectron();
  return { ...env, DUELINE_ELECTRON: JSON.stringify({ executable, switches }) };
}
