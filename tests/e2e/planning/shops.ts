import { emptyProject, ROUND_THE_CLOCK } from '../../../shared/project/new-project';
import type { DatedTimeline, Job, Project, Timeline } from '../../../shared/project/project';

const HOUR = 3600;
const DAY_SHIFT = [{ from: '08:00', to: '16:00' }];

export function projectOf(jobs: Omit<Job, 'key'>[], timeline?: Timeline, more: Partial<Project> = {}): Project {
  const empty = emptyProject(timeline);
  const keyed = jobs.map((job) => ({ ...job, key: job.job }));
  return { ...empty, name: 'Shop', jobs: keyed, settings: { ...empty.settings, timeLimitSeconds: 30 }, ...more };
}

/** The best order is A, B, C, D, with C late by 5. Swapping B and C makes C early by 5 and B late by 10: cost 25. */
export const FOUR_JOBS = projectOf([
  { job: 'A', duration: 10, due: 10, late_cost: 3 },
  { job: 'B', duration: 10, due: 20, late_cost: 2 },
  { job: 'C', duration: 10, due: 25 },
  { job: 'D', duration: 10, due: 40, after: ['C'] },
]);

export const FRIDAY_MORNING: DatedTimeline = {
  kind: 'dated',
  start: '2027-01-08T08:00',
  zone: 'Europe/Berlin',
  calendar: { ...ROUND_THE_CLOCK, week: [DAY_SHIFT, DAY_SHIFT, DAY_SHIFT, DAY_SHIFT, DAY_SHIFT, [], []] },
  machineCalendars: {},
};

/** S1 fills Friday, so S2, due on Saturday, ends on Monday at noon: 4 working hours late. */
export const WEEKEND_SHOP = projectOf(
  [
    { job: 'S1', machine: 'Saw', duration: 8 * HOUR, due: '2027-01-08', family: 'Steel', late_cost: 5 },
    { job: 'S2', machine: 'Saw', duration: 4 * HOUR, due: '2027-01-09', family: 'Brass' },
    { job: 'M1', machine: 'Mill', duration: 2 * HOUR, due: '2027-01-08T10:00', family: 'Steel' },
  ],
  FRIDAY_MORNING,
);

/** Three work centres with about as much work as time. */
export function largeShop(count: number): Project {
  const jobs = Array.from({ length: count }, (_, index) => {
    const daysAhead = Math.floor((((index * 7919) % count) / 3 / 8) * 1.4);
    return {
      job: `WO-${10_000 + index}`,
      machine: ['Saw', 'Lathe', 'Mill'][index % 3],
      duration: (30 + ((index * 37) % 61)) * 60,
      due: new Date(Date.UTC(2027, 0, 8 + daysAhead)).toISOString().slice(0, 10),
      extra: { Customer: ['Müller & Söhne', 'Ωμέγα', 'Northway <Tools>'][index % 3] },
    };
  });
  const project = projectOf(jobs, FRIDAY_MORNING, { extraColumns: ['Customer'] });
  return { ...project, settings: { ...project.settings, method: 'edd' } };
}

/**
 * Both orders go Saw, then a mill. Sawing A first ends it on its date, at 12:00. B is then sawn by 13:00 and milled by
 * 15:00, an hour late. Only an order's first row has its date.
 */
export const ROUTED_SHOP = projectOf(
  [
    { job: 'A/10', order: 'A', operation: '10', machine: 'Saw', duration: 2 * HOUR, due: '2027-01-08T12:00' },
    { job: 'A/20', order: 'A', operation: '20', machine: 'Mill 1', duration: 2 * HOUR, tool: ['Vice'] },
    { job: 'B/10', order: 'B', operation: '10', machine: 'Saw', duration: 3 * HOUR, due: '2027-01-08T14:00' },
    {
      job: 'B/20',
      order: 'B',
      operation: '20',
      machine: 'Mill 1',
      otherMachines: ['Mill 2'],
      duration: 5 * HOUR,
      otherDurations: [2 * HOUR],
    },
  ],
  FRIDAY_MORNING,
);
