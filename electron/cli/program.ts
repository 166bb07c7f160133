import { Command, CommanderError, Option } from 'commander';
import { assign } from './assign';
import { compare } from './compare';
import { EXIT, Exit } from './exit';
import {
  calendarOptions,
  choiceOption,
  methodOption,
  outputOptions,
  readingOptions,
  solvingOptions,
  type Flags,
} from './flags';
import type { Host } from './host';
import { promise } from './promise';
import { checkPromiseFlags } from './promise-request';
import { openRequest, type Request } from './request';
import { solve } from './solve';
import type { Terminal } from './terminal';

interface Subcommand<Own> {
  readonly name: string;
  readonly summary: string;
  readonly options: readonly Option[];
  readonly examples: readonly string[];
  /** Finds bad usage before any file is read. */
  check?(own: Own): void;
  run(request: Request, own: Own): Promise<void>;
}

const EXIT_CODES = `
Exit codes:
  0 a plan   1 bad input, or the method does not apply   2 bad usage   3 no plan obeys every rule, or none was found`;

export async function runProgram(args: readonly string[], host: Host, terminal: Terminal): Promise<void> {
  const program = new Command('dueline')
    .description('Orders and times a list of jobs so that they finish neither late nor needlessly early.')
    .version(host.version, '-V, --version', 'print the version')
    .addHelpText('after', `\nRun "dueline help solve" for a command's options and examples.\n${EXIT_CODES}`)
    .showHelpAfterError('Add --help to see the options and some examples.')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.tell(...text.trimEnd().split('\n')),
    });

  function add<Own>({ name, summary, options, examples, check, run }: Subcommand<Own>): void {
    const command = program
      .command(name)
      .description(summary)
      .argument('<file>', '.csv, .tsv, .txt, .xlsx or .dueline');
    for (const option of [...options, ...calendarOptions(), ...readingOptions(), ...outputOptions()])
      command.addOption(option);
    command.addHelpText(
      'after',
      ['\nExamples:', ...examples.map((example) => `  dueline ${name} ${example}`), EXIT_CODES].join('\n'),
    );
    command.action(async (file: string, flags: Flags & Own) => {
      check?.(flags);
      await run(await openRequest(file, flags, host, terminal), flags);
    });
  }

  add({
    name: 'solve',
    summary: 'plan the jobs, with a proof or a gap',
    options: [methodOption(), ...solvingOptions()],
    examples: [
      'jobs.csv',
      'jobs.csv --goal tardiness --setups changeovers.csv --json',
      'orders.xlsx --start 2027-01-04T08:00 --shifts "Mon-Fri 08:00-16:00" --out plan.xlsx',
      'orders.xlsx --column due=poETA --default "time_per_piece=1.8 s"',
    ],
    run: solve,
  });
  add({
    name: 'compare',
    summary: 'run every method that applies, side by side',
    options: solvingOptions(),
    examples: ['jobs.csv', 'jobs.csv --goal tardiness --time-limit 30 --json'],
    run: compare,
  });
  add({
    name: 'assign',
    summary: 'choose the best due dates for jobs that have none',
    options: [
      choiceOption('--rule <rule>', 'one common date, or equal slack', ['con', 'slk']).makeOptionMandatory(),
      choiceOption('--weights <weights>', "of a job's deviation (default duration)", ['duration', 'equal']),
      new Option('--ignore-rules', 'set dates in spite of releases, deadlines, pins, running jobs and after'),
    ],
    examples: ['jobs.csv --rule con', 'jobs.csv --rule slk --weights equal --out dated.csv'],
    run: assign,
  });
  add({
    name: 'promise',
    summary: 'find the earliest end for a new job or order that hurts no other',
    options: [
      new Option('--duration <time>', 'of the new job, as 3 or "90 min"'),
      new Option('--machine <name>', 'its work centre'),
      new Option('--family <name>', 'its changeover family'),
      new Option('--step <machines=time>', 'an operation of a new order, as "Mill 1;Mill 2=3 h"; repeatable')
        .argParser<string[]>((step, earlier = []) => [...earlier, step])
        .conflicts(['duration', 'machine', 'part']),
      new Option('--part <name>', "a new order for this part, by the project's routing").conflicts([
        'duration',
        'machine',
      ]),
      new Option('--quantity <n>', 'of that part'),
      methodOption(),
      ...solvingOptions(),
    ],
    examples: [
      'jobs.csv --duration 3',
      'shop.dueline --duration "2 h 30 min" --machine Lathe --family Steel',
      'shop.dueline --step "Saw=2 h" --step "Mill 1;Mill 2=3 h"',
      'shop.dueline --part Shaft --quantity 200',
    ],
    check: checkPromiseFlags,
    run: promise,
  });

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw new Exit(EXIT.badUsage, []);
  }
}
