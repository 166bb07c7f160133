import { defineStore } from 'pinia';
import { computed } from 'vue';
import { summariseOrders, type OrderSummary } from '../../shared/planning/orders/order-summaries';
import { usePlanningStore } from './planning';
import { useProjectStore } from './project';
import { useSelectionStore } from './selection';

/** The orders of the plan on show. Nothing is worked out until a view asks for it. */
export const useOrderStore = defineStore('orders', () => {
  const projects = useProjectStore();
  const planning = usePlanningStore();
  const selection = useSelectionStore();

  const worstFirst = computed(() =>
    planning.plan ? summariseOrders({ jobs: projects.jobs, timeline: projects.timeline }, planning.plan) : [],
  );
  const byJobKey = computed(() => {
    const orders = new Map<string, OrderSummary>();
    for (const order of worstFirst.value) for (const { key } of order.jobs) orders.set(key, order);
    return orders;
  });
  /** The order of the job in the inspector. */
  const current = computed(() => (selection.current === undefined ? undefined : byJobKey.value.get(selection.current)));

  function select({ jobs, decisive }: OrderSummary): void {
    const keys = jobs.map(({ key }) => key);
    selection.select(keys, decisive.key);
  }

  return { worstFirst, byJobKey, current, select };
});
