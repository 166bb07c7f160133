import { describeFault, type Fault } from '../../shared/planning/validate/fault';
import type { Column, Project } from '../../shared/project/project';
import { badUsage, EXIT, Exit } from './exit';
import { faultLines } from './fault-lines';
import { INPUT_FLAGS, type Flags } from './flags';
import type { Host } from './host';
import { loadProject } from './load-project';
import { checkOutFile } from './out-file';
import type { Terminal } from './terminal';

/** What every subcommand starts from: the project as the file and the flags describe it. */
export interface Request {
  readonly project: Project;
  /** The file's own names for the columns, for messages. */
  readonly headers: Partial<Record<Column, string>>;
  readonly flags: Flags;
  readonly host: Host;
  readonly terminal: Terminal;
}

function checkPaths(file: string, flags: Flags, host: Host): void {
  const others = [...INPUT_FLAGS, 'out' as const].flatMap((flag) => flags[flag] ?? []);
  for (const path of [file, ...others]) {
    const reason = host.refusePath?.(path);
    if (reason) throw badUsage(reason);
  }
}

export async function openRequest(file: string, flags: Flags, host: Host, terminal: Terminal): Promise<Request> {
  checkPaths(file, flags, host);
  await checkOutFile(file, flags, host);
  return { ...(await loadProject(file, flags, terminal)), flags, host, terminal };
}

const NO_DUE_DATES = 'Name the column that has them with --column due=HEADER, or let "dueline assign" choose them.';

/** What the command line adds to a fault of each kind: the flags that help. */
type Remedies = Partial<Record<NonNullable<Fault['kind']>, string>>;

export function refusal({ headers }: Request, faults: readonly Fault[], own: Remedies = {}): Exit {
  const remedies: Remedies = { 'no-due-dates': NO_DUE_DATES, ...own };
  const word = (fault: Fault): string =>
    [describeFault(fault, headers), fault.kind && remedies[fault.kind]].filter(Boolean).join(' ');
  return new Exit(EXIT.badInput, faultLines(faults, word));
}
