import { dayNumber } from '../calendar/zone';
import { emptyProject } from '../project/new-project';
import type { ChangeoverTable, Job } from '../project/project';
import { GRINDER, LATHES, ORDERS, PAINT_BOOTH, PRIORITIES, ROUTES, WORK_CENTRES } from './job-shop-orders';
import type { Sample } from './sample';
import { withStartingCosts } from './starting-costs';
import { EARLY_SHIFT, LATE_SHIFT, MINUTE, weekdays, workingDay } from './working-week';

const FAMILIES = ['Black', 'Blue', 'Brass', 'Steel', 'White'];

/** The lathes are cleared of chips between metals. The booth is flushed between colours, and white never follows black. */
const CHANGEOVERS: ChangeoverTable = {
  families: FAMILIES,
  initial: FAMILIES.map(() => 0),
  between: FAMILIES.map(() => FAMILIES.map(() => null)),
  otherwise: 15 * MINUTE,
  rules: [
    { machine: LATHES, from: 'Brass', to: 'Steel', time: 30 * MINUTE },
    { machine: LATHES, from: 'Steel', to: 'Brass', time: 45 * MINUTE },
    { machine: PAINT_BOOTH, from: 'Black', to: 'Blue', time: 30 * MINUTE },
    { machine: PAINT_BOOTH, from: 'Black', to: 'White', time: 'forbidden' },
    { machine: PAINT_BOOTH, from: 'Blue', to: 'White', time: 45 * MINUTE },
  ],
};

function jobsFrom(today: number): Job[] {
  return ORDERS.flatMap(([number, part, quantity, customer, priority, dueDay, operationsDone = 0]) =>
    ROUTES[part].map((operationFor, at): Job => {
      const step = operationFor(quantity);
      const order = `SO-${number}`;
      return {
        key: `k${number}-${at}`,
        job: [order, step.assembly, parseInt(step.operation ?? '')].filter(Boolean).join('/'),
        order,
        ...step,
        quantity,
        due: workingDay(today, dueDay),
        ...(at < operationsDone && { state: 'done' }),
        extra: { Part: part, Customer: customer, Priority: priority },
      };
    }),
  );
}

export const jobShop: Sample = {
  id: 'job-shop',
  title: 'Job shop',
  description:
    '17 orders routed through saw, lathes, mills, a supplier, paint and assembly, with a choice of machines.',
  create(now, zone) {
    const today = dayNumber(now, zone);
    const project = withStartingCosts(
      emptyProject({
        kind: 'dated',
        start: `${workingDay(today, 0)}T${EARLY_SHIFT.from}`,
        zone,
        calendar: weekdays(EARLY_SHIFT, LATE_SHIFT),
        machineCalendars: { [GRINDER]: weekdays(EARLY_SHIFT), [PAINT_BOOTH]: weekdays(EARLY_SHIFT) },
      }),
    );
    return {
      ...project,
      name: 'Job shop',
      jobs: jobsFrom(today),
      workCentres: WORK_CENTRES,
      changeovers: CHANGEOVERS,
      settings: { ...project.settings, priorities: { header: 'Priority', weights: PRIORITIES } },
      extraColumns: ['Part', 'Customer', 'Priority'],
    };
  },
};
