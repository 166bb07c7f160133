import type { Solver } from '../../shared/engine/solver';
import type { PrintablePage } from '../../shared/tables/print/printable-page';

/** What the program that runs the command line brings along. */
export interface Host {
  readonly version: string;
  readonly solver: Solver;
  /** The system's regional format, where the host knows it better than Node does. */
  readonly locale?: string;
  /** Why a file cannot be named that way, if it cannot. */
  readonly refusePath?: (file: string) => string | undefined;
  /** Only the desktop program can. */
  readonly printPdf?: (page: PrintablePage) => Promise<Uint8Array>;
}
