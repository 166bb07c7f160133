// npm run kernel: compiles the engine's WebAssembly. The bytes are committed, so that no other tool needs this step.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import loadWabt from 'wabt';
import { fromRoot } from './paths.mjs';

const folder = 'shared/engine/one-machine/lagrangian/price-scan';

export async function compileKernel() {
  const { parseWat } = await loadWabt();
  const module = parseWat('kernel.wat', readFileSync(fromRoot(folder, 'kernel.wat'), 'utf8'));
  module.validate();
  return [...module.toBinary({}).buffer];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(fromRoot(folder, 'kernel.json'), `${JSON.stringify(await compileKernel())}\n`);
}
