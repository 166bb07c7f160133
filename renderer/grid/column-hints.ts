import type { SheetColumnId } from './columns';

/** What each of Dueline's columns is for, in a few words. */
export const COLUMN_HINTS: Readonly<Partial<Record<SheetColumnId, string>>> = {
  job: 'The id; each job needs its own',
  machine: 'Each has its own queue',
  duration: 'Working time of the whole job',
  quantity: 'Pieces to make',
  time_per_piece: 'With the quantity, another way to give the duration',
  setup_time: 'Added once to the time for the pieces',
  quantity_done: 'Only the pieces still to make are planned',
  state: 'Waiting, running or done',
  due: 'When it should finish; may be missed, at a cost',
  early_cost: 'Cost per unit of time early; 1 if empty',
  late_cost: 'Cost per unit of time late; 1 if empty',
  late_fee: 'Paid once if late',
  release: 'May not start before',
  deadline: 'Must finish by; never missed',
  family: 'Chooses the changeover',
  after: 'Jobs that must finish first, separated by ;',
  pinned_start: 'Starts exactly then',
};
