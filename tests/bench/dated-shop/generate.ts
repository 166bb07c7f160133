import { seededRandom } from '../../../shared/engine/random';
import { emptyProject } from '../../../shared/project/new-project';
import type { ChangeoverTable, Job, Project } from '../../../shared/project/project';

const MONDAY = Date.UTC(2027, 0, 4);
const MINUTES_A_DAY = 16 * 60;
const JOBS_A_DAY = 10;
const MEAN_CHANGEOVER_MINUTES = 20;

const workingDay = (day: number) =>
  new Date(MONDAY + (day + 2 * Math.floor(day / 5)) * 86_400_000).toISOString().slice(0, 10);

/**
 * One work centre on two shifts, five days a week, with ten jobs a day: 200 jobs are four weeks. Durations are in odd
 * minutes and load it by 90 to 100 %, counting a changeover for every third job. Due dates are whole days, spread at
 * random, and releases lie one to five days before them.
 */
export function datedShop(seed: number, count: number, familyCount: number): Project {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + random.below(high - low + 1);
  const days = Math.ceil(count / JOBS_A_DAY);
  const families = Array.from({ length: familyCount }, (_, family) => `F${family + 1}`);
  const changeoverMinutes = familyCount ? (count * MEAN_CHANGEOVER_MINUTES) / 3 : 0;
  const minutes = (0.9 + 0.1 * random.fraction()) * days * MINUTES_A_DAY - changeoverMinutes;
  const sizes = Array.from({ length: count }, () => 1 + 9 * random.fraction());
  const totalSize = sizes.reduce((sum, size) => sum + size);

  const jobs = sizes.map((size, index): Job => {
    const dueDay = random.below(days);
    const lateCost = between(2, 20);
    const family = Math.floor(random.fraction() * familyCount);
    return {
      key: `k${index}`,
      job: `WO-${1001 + index}`,
      duration: 60 * (Math.floor((size / totalSize) * minutes) | 1),
      due: workingDay(dueDay),
      release: workingDay(Math.max(0, dueDay - between(1, 5))),
      early_cost: between(1, Math.min(5, lateCost)),
      late_cost: lateCost,
      ...(familyCount > 0 && { family: families[family] }),
    };
  });
  const row = (from: number) =>
    families.map((_, to) => (to === from ? 0 : 60 * between(5, 2 * MEAN_CHANGEOVER_MINUTES - 5)));
  const changeovers: ChangeoverTable = {
    families,
    initial: row(-1),
    between: families.map((_, from) => row(from)),
    otherwise: 0,
  };
  const shifts = [
    { from: '06:00', to: '14:00' },
    { from: '14:00', to: '22:00' },
  ];
  const calendar = { week: [shifts, shifts, shifts, shifts, shifts, [], []], holidays: [], downtime: [], overtime: [] };
  const project = emptyProject({
    kind: 'dated',
    start: '2027-01-04T06:00',
    zone: 'Europe/Berlin',
    calendar,
    machineCalendars: {},
  });
  return { ...project, name: `Dated shop ${seed}`, jobs, ...(familyCount > 0 && { changeovers }) };
}
