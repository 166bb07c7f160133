import type { CellValue } from './edits/edit';
import type { Column, Job, RouteStep, Span } from './project';

const isBlank = (value: unknown): boolean =>
  value === undefined || value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);

/** A copy with one field set, or left out if the value is blank. */
export function withField<Fields extends object>(fields: Fields, name: string, value: unknown): Fields {
  if (!isBlank(value)) return { ...fields, [name]: value };
  if (!(name in fields)) return fields;
  return Object.fromEntries(Object.entries(fields).filter(([other]) => other !== name)) as Fields;
}

export function without<Fields extends object>(fields: Fields, names: readonly (keyof Fields & string)[]): Fields {
  if (!names.some((name) => name in fields)) return fields;
  return Object.fromEntries(
    Object.entries(fields).filter(([other]) => !names.some((name) => name === other)),
  ) as Fields;
}

/** The work centres and groups that a job names. One empty name stands for the unnamed work centre. */
export const machinesOf = ({ machine = '', otherMachines = [] }: RouteStep): string[] => [machine, ...otherMachines];

/** One for all machines, one for each, or none. */
export const durationsOf = ({ duration, otherDurations = [] }: RouteStep): Span[] =>
  duration === undefined ? [] : [duration, ...otherDurations];

/** What the planner sees in the cell. Read cells through this: `machine` and `duration` alone are the first of a list. */
export function cellValue(job: Job, column: Column): CellValue | undefined {
  if (column === 'machine' && job.otherMachines?.length) return machinesOf(job);
  if (column === 'duration' && job.otherDurations?.length) return durationsOf(job);
  return job[column];
}

export function withCellValue<Some extends Partial<Job>>(
  job: Some,
  column: Column,
  value: CellValue | undefined,
): Some {
  if (column !== 'machine' && column !== 'duration') return withField(job, column, value);
  const [first, ...others] = typeof value === 'object' ? value : [value];
  return withField(withField(job, column, first), column === 'machine' ? 'otherMachines' : 'otherDurations', others);
}
