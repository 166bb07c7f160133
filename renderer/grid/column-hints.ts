import type { SheetColumnId } from './columns';

/** What each of Dueline's columns is for, in a few words. */
export const COLUMN_HINTS: Readonly<Partial<Record<SheetColumnId, string>>> = {
  job: 'The id; each job needs its own',
  order: 'The order that the job belongs to',
  assembly: 'A route of its own within the order; the lowest number comes last',
  operation: "An order's operations run by their number, else in the order of the rows",
  step: 'The place of an operation that has a name and no number',
  machine: 'A work centre or group, or several to choose from, separated by ;',
  duration: 'Working time of the whole job, or one for each work centre, separated by ;',
  quantity: 'Pieces to make',
  time_per_piece: 'With the quantity, another way to give the duration',
  setup_time: 'Added once to the time for the pieces',
  quantity_done: 'Only the pieces still to make are planned',
  state: 'Waiting, running or done',
  due: 'When it should finish; may be missed, at a cost. An order needs it once',
  early_cost: 'Cost per unit of time early; if empty, as in the plan settings',
  late_cost: 'Cost per unit of time late; if empty, as in the plan settings',
  late_fee: 'Paid once if late',
  release: 'May not start before',
  deadline: 'Must finish by; never missed',
  family: 'Chooses the changeover',
  after: 'Jobs that must finish first, separated by ;',
  lag: 'Time by the clock after the jobs before it: transport, drying',
  tool: 'Moulds, fixtures or people that it holds, separated by ;',
  pinned_start: 'Starts exactly then',
  'result:machine': 'The work centre that the plan chose',
};
