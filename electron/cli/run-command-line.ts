import { EXIT, Exit } from './exit';
import type { Host } from './host';
import { Terminal } from './terminal';

const OPENINGS = ['solve', 'compare', 'assign', 'promise', 'help', '--help', '-h', '--version', '-V'];

/** A wholly wrong file has a fault in every row. Any more would push the first ones off the screen. */
const MOST_MESSAGES = 200;

export const isCommandLine = (args: readonly string[]): boolean => OPENINGS.includes(args[0]);

/** Runs `dueline …args`. Resolves with the exit code once all output is written, and never rejects. */
export async function runCommandLine(args: readonly string[], host: Host): Promise<number> {
  const terminal = new Terminal();
  let exitCode: number = EXIT.plan;
  try {
    const { runProgram } = await import('./program');
    await runProgram(args, host, terminal);
  } catch (error) {
    const exit =
      error instanceof Exit ? error : new Exit(EXIT.badInput, [error instanceof Error ? error.message : String(error)]);
    const untold = exit.messages.length - MOST_MESSAGES;
    terminal.tell(...exit.messages.slice(0, MOST_MESSAGES), ...(untold > 0 ? [`… and ${untold} more problems.`] : []));
    exitCode = exit.code;
  }
  return (await terminal.flush()) ? exitCode : EXIT.badInput;
}
