import { dayNumber } from '../calendar/zone';
import { emptyProject } from '../project/new-project';
import type { ChangeoverTable, Job } from '../project/project';
import { CUSTOMERS, GRINDER, ORDERS, PARTS } from './machine-shop-orders';
import type { Sample } from './sample';
import { EARLY_SHIFT, LATE_SHIFT, MINUTE, weekdays, workingDay } from './working-week';

const inSeconds = (minutes: number[]): number[] => minutes.map((count) => count * MINUTE);

/** Chips of one metal must not get into another, and stainless steel is the fussiest. */
const CHANGEOVERS: ChangeoverTable = {
  families: ['Aluminium', 'Brass', 'Steel', 'Stainless'],
  initial: inSeconds([30, 30, 0, 45]),
  between: [
    [0, 30, 30, 45],
    [30, 0, 30, 45],
    [30, 30, 0, 60],
    [30, 30, 15, 0],
  ].map(inSeconds),
  otherwise: 30 * MINUTE,
};

function jobsFrom(today: number): Job[] {
  return ORDERS.map(([number, part, quantity, customer, dueDay, rules = {}]) => {
    const [machine, family, setUpMinutes, minutesPerPiece] = PARTS[part];
    const { releaseDay, deadlineDay, after, lateFee, made, note } = rules;
    return {
      key: `k${number}`,
      job: `WO-${number}`,
      machine,
      quantity,
      time_per_piece: minutesPerPiece * MINUTE,
      setup_time: setUpMinutes * MINUTE,
      due: workingDay(today, dueDay),
      early_cost: 2,
      late_cost: CUSTOMERS[customer],
      family,
      ...(made !== undefined && { state: 'running', quantity_done: made }),
      ...(releaseDay !== undefined && { release: workingDay(today, releaseDay) }),
      ...(deadlineDay !== undefined && { deadline: workingDay(today, deadlineDay) }),
      ...(after !== undefined && { after: [`WO-${after}`] }),
      ...(lateFee !== undefined && { late_fee: lateFee }),
      extra: { Customer: customer, Part: part, ...(note && { Notes: note }) },
    };
  });
}

/** Every working day is alike, so the best plan costs the same on whichever day the sample is opened. */
export const machineShop: Sample = {
  id: 'machine-shop',
  title: 'Machine shop',
  description: '60 orders on a lathe, a mill and a grinder: two shifts, changeovers, and a few jobs that will be late.',
  create(now, zone) {
    const today = dayNumber(now, zone);
    const project = emptyProject({
      kind: 'dated',
      start: `${workingDay(today, 0)}T${EARLY_SHIFT.from}`,
      zone,
      calendar: weekdays(EARLY_SHIFT, LATE_SHIFT),
      machineCalendars: { [GRINDER]: weekdays(EARLY_SHIFT) },
    });
    return {
      ...project,
      name: 'Machine shop',
      jobs: jobsFrom(today),
      changeovers: CHANGEOVERS,
      extraColumns: ['Customer', 'Part', 'Notes'],
    };
  },
};
