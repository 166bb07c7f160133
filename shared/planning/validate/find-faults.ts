import { jobGraph } from '../../project/job-graph';
import type { Settings, Shop } from '../../project/project';
import type { Fault } from './fault';
import { isFinished } from '../../project/remaining-work';
import { timelineFaults } from './timeline-faults';
import { amountFault, cellFaults, momentCheck, orderCellFaults } from './cell-faults';
import { changeoverFaults } from './changeover-faults';
import { linkFaults } from './link-faults';
import { choiceFaults, workCentreFaults } from './work-centre-faults';

function settingsFaults({ timeLimitSeconds, freezeHours, priorities, ...settings }: Settings): Fault[] {
  const amounts = Object.entries({
    'The cost of being early': settings.earlyCost,
    'The cost of being late': settings.lateCost,
    'The cost of changeovers': settings.changeoverCost,
    'The safety margin': settings.dueMargin,
    'The slack between operations': settings.operationSlack,
    ...Object.fromEntries(
      Object.entries(priorities?.weights ?? {}).map(([value, weight]) => [`The weight of priority "${value}"`, weight]),
    ),
  });
  return [
    ...amounts.flatMap(([name, amount = 0]) =>
      amountFault(amount) ? { message: `${name}: ${amountFault(amount)}` } : [],
    ),
    ...(timeLimitSeconds >= 0 ? [] : [{ message: 'The time limit is negative. Give the seconds to search for.' }]),
    ...(freezeHours >= 0 ? [] : [{ message: 'The frozen time is negative. Enter 0 or more hours.' }]),
  ];
}

/** Every fault at once: those of the whole shop first, then row by row. A finished job needs only its id. */
export function findFaults(shop: Shop): readonly Fault[] {
  const open = shop.jobs.filter((job) => !isFinished(job));
  const checkMoment = momentCheck(shop.timeline);
  const faults = [
    ...timelineFaults(shop.timeline),
    ...settingsFaults(shop.settings),
    ...linkFaults(shop.jobs),
    ...workCentreFaults(shop),
    ...open.flatMap((job) => [...cellFaults(job, checkMoment), ...choiceFaults(job, shop)]),
    ...jobGraph(shop)
      .routeEnds.flatMap(({ route }) => route.jobs.filter(isFinished))
      .flatMap((job) => orderCellFaults(job, checkMoment)),
    ...(shop.changeovers ? changeoverFaults(shop.changeovers, open) : []),
  ];
  if (faults.length < 2) return faults;
  const indexOf = new Map<string | undefined, number>(shop.jobs.map((job, index) => [job.key, index]));
  return faults.sort((a, b) => (indexOf.get(a.key) ?? -1) - (indexOf.get(b.key) ?? -1));
}
