import { quoted } from '../../cells/read-cell';
import type { ColumnChoice } from './choose-columns';
import { isPerCycle, timesCycle } from './cycle-headers';
import { englishKey, headerMeaning, headerUnit } from './header-meaning';

/** An ERP's lot size is mostly for ordering, so it is not read as an oven's load. */
const LOT_SIZE =
  /^(?:lot(?:size|qty|quantity)|losgroesse|(?:pieces|pcs|parts|qty|units)per(?:lot|run|tray|sheet|fixture))/;
const AROUND_THE_RUN = /^(?:shutdown|breakdown|postprocess|(?:un)?loading|unload|warmup|preheat|heatup|startup)/;

/** No flag takes a column that only adds to another. So where one may, this says which header would be read. */
export function renamingAdvice(headers: readonly string[], index: number, choice: ColumnChoice): string | undefined {
  const [header, key] = [headers[index], englishKey(headers[index])];
  const time = headers[choice.duration ?? choice.time_per_piece ?? -1] ?? '';
  const isRunOnly = choice.duration === undefined || headerMeaning(time)?.nuance === 'run-only';
  const inUnitOf = (name: string, other: string): string => {
    const unit = headerUnit(other);
    return quoted(typeof unit === 'string' ? `${name} (${unit})` : name);
  };
  if (choice.duration === undefined && timesCycle(time) && LOT_SIZE.test(key))
    return `If one ${quoted(time)} makes that many pieces, head it "Batch Size".`;
  if (time && isRunOnly && AROUND_THE_RUN.test(key) && headerUnit(header))
    return `If it takes the work centre once for each job, head it ${inUnitOf('Cleanup Time', header)}.`;
  if (choice.duration !== undefined && choice.quantity !== undefined && isRunOnly && isPerCycle(header, 'cycle'))
    return `If ${quoted(time)} is the time for that many pieces, head it ${inUnitOf('Cycle Time', time)}.`;
  return undefined;
}
