import type { Column, ColumnId } from '../../project/project';

export const COLUMN_TITLES: Record<Column, string> = {
  job: 'Job',
  order: 'Order',
  assembly: 'Assembly',
  operation: 'Operation',
  step: 'Step',
  machine: 'Work centre',
  duration: 'Duration',
  quantity: 'Quantity',
  time_per_piece: 'Time per piece',
  setup_time: 'Setup time',
  quantity_done: 'Quantity done',
  state: 'State',
  due: 'Due',
  early_cost: 'Early cost',
  late_cost: 'Late cost',
  late_fee: 'Late fee',
  release: 'Release',
  deadline: 'Deadline',
  family: 'Family',
  after: 'After',
  lag: 'Lag',
  tool: 'Tool',
  pinned_start: 'Pinned start',
};

export const EXTRA_PREFIX = 'extra:';

export const isExtra = (id: string): id is `extra:${string}` => id.startsWith(EXTRA_PREFIX);

export const columnTitle = (id: ColumnId): string => (isExtra(id) ? id.slice(EXTRA_PREFIX.length) : COLUMN_TITLES[id]);
