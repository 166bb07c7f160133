import type { ParsingOptions, WorkBook } from '@e965/xlsx';

declare module '@e965/xlsx' {
  /** Exported, but left out of the package's own types. */
  export function parse_xlscfb(records: Uint8Array, options: ParsingOptions): WorkBook;
}
