import type { Fault } from '../../shared/planning/validate/fault';
import { withAlikeGathered } from '../../shared/tables/import/alike-problems';

/** A line for each fault, or for many of one kind. */
export const faultLines = (faults: readonly Fault[], word: (fault: Fault) => string): string[] =>
  withAlikeGathered(faults.map((fault) => ({ row: fault.row, column: fault.column, message: word(fault) }))).map(
    ({ message }) => message,
  );
