import { durationsOf, machinesOf, withCellValue, withField } from '../../shared/project/cell-value';
import type { Plan } from '../../shared/project/plan';
import type { ChangeoverTable, RouteStep } from '../../shared/project/project';
import { placeName, placeNamed } from '../../shared/project/work-centres';

/** Old name to new name. `undefined` takes the name away. A name that is not listed stays. */
export type Renames = ReadonlyMap<string, string | undefined>;

export const renamed = (name: string, renames: Renames): string | undefined =>
  renames.has(name) ? renames.get(name) : name;

/** Where two of a job's machines become one, the duration stays that it had on the machine that remains. */
export function renameInStep<Step extends RouteStep>(step: Step, renames: Renames): Step {
  const [machines, durations] = [machinesOf(step), durationsOf(step)];
  if (![...machines, ...(step.tool ?? [])].some((name) => renames.has(name))) return step;
  const names = machines.map((name) => renamed(name, renames) ?? name);
  const isKept = (_: unknown, at: number): boolean =>
    at === (machines.includes(names[at]) && !renames.has(names[at]) ? machines : names).indexOf(names[at]);
  const tools = [...new Set(step.tool?.flatMap((name) => renamed(name, renames) ?? []))];
  const moved = withField(withCellValue(step, 'machine', names.filter(isKept)), 'tool', tools);
  return durations.length === names.length ? withCellValue(moved, 'duration', durations.filter(isKept)) : moved;
}

export function renameInChangeovers(table: ChangeoverTable, renames: Renames): ChangeoverTable {
  const rules = table.rules?.flatMap((rule) => {
    if (rule.machine === undefined) return rule;
    const machine = renamed(rule.machine, renames);
    return machine === undefined ? [] : { ...rule, machine };
  });
  const byNewName = <Value>(byPlace: Readonly<Record<string, Value>> = {}): Record<string, Value> =>
    Object.fromEntries(
      Object.entries(byPlace).flatMap(([name, value]) => {
        const place = renames.has(name) ? { machine: name } : placeNamed(name);
        const machine = renamed(place.machine, renames);
        return machine === undefined ? [] : [[placeName({ ...place, machine }), value]];
      }),
    );
  const setUp = withField(withField(table, 'rules', rules), 'setUpFor', byNewName(table.setUpFor));
  return withField(setUp, 'timeLeft', byNewName(table.timeLeft));
}

/** The present plan gives the sequences and the frozen jobs, so it must know its work centres by their new names. */
export function renameInPlan(plan: Plan, renames: Renames): Plan {
  const rename = (name: string): string => renamed(name, renames) ?? name;
  const jobs = plan.jobs.map((job) =>
    withField({ ...job, machine: rename(job.machine) }, 'tools', job.tools?.map(rename)),
  );
  return { ...plan, machines: [...new Set(plan.machines.map(rename))], jobs };
}
