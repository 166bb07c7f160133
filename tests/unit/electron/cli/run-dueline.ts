import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import type { Host } from '../../../../electron/cli/host';
import { runCommandLine } from '../../../../electron/cli/run-command-line';
import { inThreadSolver } from '../../engine/support/in-thread-solver';
import { scratchFolder } from '../support/scratch-folder';

function capture(stream: NodeJS.WriteStream) {
  const texts: string[] = [];
  const spy = vi.spyOn(stream, 'write').mockImplementation((text, done) => {
    texts.push(String(text));
    if (typeof done === 'function') (done as () => void)();
    return true;
  });
  return () => {
    spy.mockRestore();
    stream.removeAllListeners('error');
    return texts.join('');
  };
}

/** A folder with these files, and the command line run on them in this process. `@name` stands for a file there. */
export function workspace(files: Record<string, string>, host: Partial<Host> = {}) {
  const folder = scratchFolder();
  const file = (name: string) => path.join(folder, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(file(name), content);
  async function dueline(words: string, ...more: string[]) {
    const args = [...words.split(' ').map((word) => (word.startsWith('@') ? file(word.slice(1)) : word)), ...more];
    const streams = [capture(process.stdout), capture(process.stderr)];
    const exit = await runCommandLine(args, { version: '9.8.7', solver: inThreadSolver, ...host });
    const [stdout, stderr] = streams.map((finish) => finish());
    return { exit, stdout, stderr, json: args.includes('--json') && stdout ? JSON.parse(stdout) : undefined };
  }
  return { dueline, file };
}
