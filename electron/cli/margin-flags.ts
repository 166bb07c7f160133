import type { Project, Settings, Span } from '../../shared/project/project';
import { ISO_NOTATION, type Notation } from '../../shared/tables/cells/notation';
import { readCell } from '../../shared/tables/cells/read-cell';
import { badUsage } from './exit';
import type { Flags } from './flags';

/** How a length of time in a flag is read. */
export function flagNotation({ timeline }: Project, { durationUnit, decimalMark = '.', hoursPerDay }: Flags): Notation {
  return { ...ISO_NOTATION, kind: timeline.kind, unit: durationUnit ?? 'h', decimalMark, hoursPerDay };
}

/** The safety margin is working time, like a duration. The slack passes by the clock, like a lag. */
export function marginSettings(project: Project, flags: Flags): Pick<Settings, 'dueMargin' | 'operationSlack'> {
  const read = (flag: string, column: 'setup_time' | 'lag', text: string): Span => {
    const reading = readCell(column, text, flagNotation(project, flags));
    if ('reason' in reading) throw badUsage(`${flag}: ${reading.reason}`);
    return reading.value ?? 0;
  };
  return {
    ...(flags.margin !== undefined && { dueMargin: read('--margin', 'setup_time', flags.margin) }),
    ...(flags.slack !== undefined && { operationSlack: read('--slack', 'lag', flags.slack) }),
  };
}
