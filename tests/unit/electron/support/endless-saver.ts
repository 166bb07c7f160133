// Saves ever higher versions of a file until it is killed, and prints each one that it was told is on disk.
import { writeSync } from 'node:fs';
import { writeAtomically } from '../../../../electron/files/atomic-write';

async function saveForEver(file: string, first: number, lines: number) {
  for (let version = first; ; version++) {
    await writeAtomically(file, `${version}\n`.repeat(lines), { keepPreviousAs: `${file}.bak` });
    writeSync(1, `${version}\n`);
  }
}

void saveForEver(process.argv[2], Number(process.argv[3]), Number(process.argv[4]));
