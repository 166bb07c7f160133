// The rules of linked work centres, worked out by counting hours and trying every machine and every start. It shares
// no code with the product, and takes the shops of `randomRoutedShop`.
import type { PlannedJob } from '../../../../shared/project/plan';
import type { Job, Moment, Project } from '../../../../shared/project/project';
import { DAY_HOURS, EVENING_HOURS, MIDNIGHT } from './random-routed-shop';

export interface Placed {
  readonly job: Job;
  readonly centre: string;
  readonly unit: number;
  readonly start: number;
  readonly end: number;
}

export function routedOracle(shop: Project) {
  const { timeline, jobs, settings, changeovers: table } = shop;
  const isDated = timeline.kind === 'dated';
  const lastHour = isDated ? 24 * 7 : 40;
  const hourOf = (instant: number) => (isDated ? (instant - MIDNIGHT) / 3_600_000 : instant);
  const at = (moment: Moment, dayEnd = false) =>
    typeof moment === 'number'
      ? moment
      : hourOf(Date.parse(`${moment}T00:00`.slice(0, 16) + 'Z')) + (dayEnd && moment.length === 10 ? 24 : 0);
  const hours = (span = 0) => (isDated ? span / 3600 : span);
  const first = isDated ? at(timeline.start) : 0;
  // Day 3 is a Sunday.
  const isOpen = (centre: string, hour: number) =>
    !isDated ||
    (Math.floor(hour / 24) % 7 !== 3 &&
      (timeline.machineCalendars[centre] ? EVENING_HOURS : DAY_HOURS).hours.includes(hour % 24));
  const sums = new Map<string, number[]>();
  const worked = (centre: string, hour: number) => {
    if (!isDated) return hour;
    let sum = 0;
    if (!sums.has(centre))
      sums.set(
        centre,
        Array.from({ length: 3 * lastHour }, (_, h) => (sum += Number(h > 0 && isOpen(centre, h - 1)))),
      );
    return sums.get(centre)![hour];
  };
  const opening = (centre: string, hour: number): number => (isOpen(centre, hour) ? hour : opening(centre, hour + 1));
  const described = (name: string) => shop.workCentres!.find((centre) => centre.name === name)!;

  const modesOf = (job: Job) =>
    [job.machine!, ...(job.otherMachines ?? [])].flatMap((name, index) =>
      (name === 'Cutters' ? ['Mill', 'Lathe'] : [name]).map((centre) => ({
        centre,
        work:
          hours(index ? (job.otherDurations?.[index - 1] ?? job.duration) : job.duration) /
          (described(centre).speed ?? 1),
      })),
    );
  const routeOf = (job: Job) => jobs.filter(({ order }) => order === job.order);
  const waitsFor = new Map(
    jobs.map((job) => [
      job,
      jobs.filter(
        (other) =>
          job.after?.includes(other.job) ||
          (other.order === job.order && Number(other.operation) === Number(job.operation) - 10),
      ),
    ]),
  );
  const lastOf = (job: Job) => routeOf(job).filter(({ operation }) => operation === routeOf(job).at(-1)!.operation);
  const orders = jobs
    .filter((job) => routeOf(job)[0] === job && job.due !== undefined)
    .map((head) => {
      const centres = new Set(
        lastOf(head)
          .flatMap(modesOf)
          .map(({ centre }) => centre),
      );
      return { head, last: lastOf(head), calendar: centres.size === 1 ? [...centres][0] : '' };
    });

  function changeover(centre: string, from: Job | undefined, to: Job) {
    if (!table || !to.family || (from ? !from.family : to.state === 'running')) return 0;
    const rule = [centre, described(centre).group]
      .map((name) =>
        table.rules!.find((one) => one.machine === name && one.from === from?.family && one.to === to.family),
      )
      .find(Boolean);
    const row = from ? table.between[table.families.indexOf(from.family!)] : table.initial;
    return rule?.time === 'forbidden' ? Infinity : hours(rule?.time ?? row[table.families.indexOf(to.family)]!);
  }

  /** Whether the job keeps its own rules, and those between it and the jobs that are placed. */
  function fits(placed: Placed, others: readonly Placed[]) {
    const { job, centre, start, end } = placed;
    const [deadline] = routeOf(job).flatMap((row) => row.deadline ?? []);
    const ready =
      job.release !== undefined ? at(job.release) : waitsFor.get(job)!.length ? first : first + hours(job.lag);
    if (start < first || !(isOpen(centre, start) || (start === end && isOpen(centre, start - 1)))) return false;
    if (job.state === 'running' ? start !== opening(centre, first) : start < ready) return false;
    if (
      job.state !== 'running' &&
      job.pinned_start !== undefined &&
      at(job.pinned_start) >= first &&
      (!isOpen(centre, start) ||
        start !== Math.min(...modesOf(job).map((mode) => opening(mode.centre, at(job.pinned_start!)))))
    )
      return false;
    if (deadline !== undefined && end > at(deadline, true)) return false;
    const overlapping = others.filter((other) => other.start < end && start < other.end);
    if (
      described(centre).count !== 'unlimited' &&
      overlapping.some((other) => other.centre === centre && other.unit === placed.unit)
    )
      return false;
    const holders = job.tool ? overlapping.filter((other) => other.job.tool) : [];
    const isCrowded =
      described('Jig').count === 1
        ? holders.length > 0
        : holders.some((a) => holders.some((b) => a !== b && a.start < b.end && b.start < a.end));
    return (
      !isCrowded &&
      others.every((other) => !waitsFor.get(job)!.includes(other.job) || other.end + hours(job.lag) <= start)
    );
  }

  /** The least changeover time of one machine's jobs, over every way to put those of no length in turn. */
  function changeoverTime(queue: readonly Placed[], before?: Placed): number {
    const mayBeNext = (next: Placed) =>
      queue.every(
        (other) => other === next || (next.end <= other.start && !waitsFor.get(next.job)!.includes(other.job)),
      );
    const ways = queue.filter(mayBeNext).map((next) => {
      const time = changeover(next.centre, before?.job, next.job);
      const room = worked(next.centre, next.start) - worked(next.centre, before?.end ?? first);
      return time > room
        ? Infinity
        : time +
            changeoverTime(
              queue.filter((other) => other !== next),
              next,
            );
    });
    return queue.length ? Math.min(...ways) : 0;
  }

  function costOfOrders(placed: readonly Placed[]) {
    const costs = orders.flatMap(({ head, last, calendar }) => {
      const ends = placed.filter(({ job }) => last.includes(job)).map(({ end }) => worked(calendar, end));
      if (ends.length < last.length) return [];
      const [late, early] = [
        Math.max(...ends) - worked(calendar, at(head.due!, true)),
        worked(calendar, at(head.due!)) - Math.max(...ends),
      ];
      if (settings.goal === 'max-lateness') return late;
      if (late > 0) return settings.goal === 'late-jobs' ? 1 : late * (head.late_cost ?? 1) + (head.late_fee ?? 0);
      return settings.goal === 'jit' && early > 0 ? early * (head.early_cost ?? 1) : 0;
    });
    return settings.goal === 'max-lateness' ? Math.max(...costs) : costs.reduce((a, b) => a + b, 0);
  }

  function totalCost(placed: readonly Placed[]) {
    const limited = placed.filter(({ centre }) => described(centre).count !== 'unlimited');
    const machines = [...new Set(limited.map(({ centre, unit }) => centre + unit))];
    const time = machines.reduce(
      (sum, name) => sum + changeoverTime(limited.filter(({ centre, unit }) => centre + unit === name)),
      0,
    );
    const rate = settings.goal === 'jit' || settings.goal === 'tardiness' ? (settings.changeoverCost ?? 0) : 0;
    return time === Infinity ? time : costOfOrders(placed) + rate * time;
  }

  function endOf(centre: string, start: number, work: number) {
    let end = start;
    while (worked(centre, end) - worked(centre, start) < work) end++;
    return end;
  }

  /** Some plan under the limit that `admits` every job's place, or nothing. */
  function planCheaperThan(
    limit: number,
    admits: (placed: Placed) => boolean = () => true,
    placed: readonly Placed[] = [],
  ): readonly Placed[] | undefined {
    const job = jobs[placed.length];
    if (!job) return totalCost(placed) < limit ? placed : undefined;
    for (const { centre, work } of modesOf(job)) {
      for (let unit = 1; unit <= (described(centre).count === 2 ? 2 : 1); unit++) {
        for (let start = first; start < lastHour; start++) {
          if (!isOpen(centre, start) && work > 0) continue;
          const next = { job, centre, unit, start, end: endOf(centre, start, work) };
          if (!admits(next) || !fits(next, placed) || costOfOrders([...placed, next]) >= limit) continue;
          const found = planCheaperThan(limit, admits, [...placed, next]);
          if (found) return found;
        }
      }
    }
    return undefined;
  }

  /** What these very jobs cost; Infinity if they break a rule. */
  function costOf(planned: readonly PlannedJob[]) {
    const placed = jobs.map((job) => {
      const { machine, unit = 1, start, end } = planned.find(({ key }) => key === job.key)!;
      return { job, centre: machine, unit, start: hourOf(start), end: hourOf(end) };
    });
    const hasItsTime = ({ job, centre, start, end }: Placed) =>
      modesOf(job).some((mode) => mode.centre === centre && endOf(centre, start, mode.work) === end);
    return placed.every((one, index) => hasItsTime(one) && fits(one, placed.slice(0, index)))
      ? totalCost(placed)
      : Infinity;
  }

  return { planCheaperThan, costOf, hourOf, at, lastOf };
}
