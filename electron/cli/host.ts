import type { Solver } from '../../shared/engine/solver';
import type { PrintablePage } from '../../shared/tables/print/printable-page';

/** What the program that runs the command line brings along. */
export interface Host {
  readonly version: string;
  readonly solver: Solver;
  /** Only the desktop program can. */
  readonly printPdf?: (page: PrintablePage) => Promise<Uint8Array>;
}
