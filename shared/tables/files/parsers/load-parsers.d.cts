import type { CFB, ParsingOptions, set_cptable, WorkBook } from '@e965/xlsx';
import type { Parser } from 'htmlparser2';

export function loadParsers(): {
  readonly CFB: typeof CFB;
  readonly parse_xlscfb: (records: Uint8Array, options: ParsingOptions) => WorkBook;
  readonly set_cptable: typeof set_cptable;
  readonly HtmlParser: typeof Parser;
};
