// write-caches FOLDER: leaves a code cache beside each bundle that the command line loads.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Script } from 'node:vm';
import type * as NodeHost from '../../electron/cli/node-host';
import { cacheFileOf, compileBundle, runBundle } from '../../electron/code-cache';
import { ThreadStock } from '../../electron/solver/thread-stock';

const PLAIN = 'job,duration,due,early_cost,late_cost\nA,4,9,1,2\nB,3,5,1,3\nC,6,10,2,1\n';
const DATED = 'job,duration,due,machine\nA,4 h,2027-01-05,Saw\nB,90 min,2027-01-04 12:00,Saw\n';

/** Under another name first, so that no run reads half a cache. */
function writeCache(bundle: string, script: Script): void {
  const draft = `${bundle}.${process.pid}.cache`;
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, cacheFileOf(bundle));
}

/** All of it, as a solver thread soon runs much of its code. */
function cacheSolver(bundle: string): void {
  setFlagsFromString('--no-lazy');
  const script = compileBundle(bundle);
  setFlagsFromString('--lazy');
  writeCache(bundle, script);
}

/** Only what small runs use. All of it would take longer to load than those take to compile. */
async function cacheCommandLine(bundle: string): Promise<void> {
  const script = compileBundle(bundle);
  const { runUnderNode } = runBundle<typeof NodeHost>(bundle, script);
  const scratch = mkdtempSync(path.join(tmpdir(), 'dueline-build-'));
  const [plain, dated, project] = ['plain.csv', 'dated.csv', 'dated.dueline'].map((name) => path.join(scratch, name));
  try {
    writeFileSync(plain, PLAIN);
    writeFileSync(dated, DATED);
    for (const args of [[plain, '--json'], [dated, '--start', '2027-01-04T08:00', '--out', project], [project]]) {
      const exitCode = await runUnderNode(['solve', ...args], new ThreadStock());
      if (exitCode !== 0) throw new Error(`"dueline solve ${args.join(' ')}" ended with ${exitCode}.`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  writeCache(bundle, script);
}

const folder = process.argv[2];
cacheSolver(path.join(folder, 'solver-worker.cjs'));
void cacheCommandLine(path.join(folder, 'command-line.cjs'));
