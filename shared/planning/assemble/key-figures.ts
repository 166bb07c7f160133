import { withoutDust } from '../../project/exact-numbers';
import { groupBy } from '../../project/group-by';
import type { KeyFigures, PlannedJob } from '../../project/plan';

type Lateness = Pick<PlannedJob, 'lateness' | 'calendarLateness'>;

function latenessOf(operations: readonly PlannedJob[]): Lateness {
  const dated = operations.filter(({ due }) => due !== undefined);
  const worst = (measure: keyof Lateness): number => (dated.length ? Math.max(...dated.map((job) => job[measure])) : 0);
  return { lateness: worst('lateness'), calendarLateness: worst('calendarLateness') };
}

export function keyFigures(jobs: readonly PlannedJob[]): KeyFigures {
  const routed = new Set(jobs.flatMap(({ order, operation }) => (operation === undefined ? [] : (order ?? []))));
  const orders = groupBy(jobs, ({ key, order }) =>
    order !== undefined && routed.has(order) ? `order ${order}` : `job ${key}`,
  ).map(latenessOf);
  const total = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
    withoutDust(items.reduce((sum, item) => sum + Math.max(0, value(item)), 0));
  const worst = (measure: keyof Lateness): number => orders.reduce((most, order) => Math.max(most, order[measure]), 0);
  return {
    jobs: orders.length,
    onTime: orders.filter(({ lateness }) => lateness <= 0).length,
    worstLateness: worst('lateness'),
    totalLateness: total(orders, ({ lateness }) => lateness),
    worstCalendarLateness: worst('calendarLateness'),
    totalCalendarLateness: total(orders, ({ calendarLateness }) => calendarLateness),
    totalEarliness: total(orders, ({ lateness }) => -lateness),
    totalChangeover: total(jobs, ({ changeover }) => changeover),
  };
}
