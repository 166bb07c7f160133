import { existsSync } from 'node:fs';
import { fromRoot } from '../paths.mjs';

export function installPackages() {
  if (!existsSync(fromRoot('node_modules'))) throw new Error('Run npm ci.');
}
