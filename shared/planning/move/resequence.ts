import type { Sequences } from '../../engine/outcome';
import { type Area, followersOf, reachedFrom } from '../compile/area';
import { linkedOrder, previousOnMachine, sequencesOf } from '../schedule/schedule';

/**
 * The sequences with one job at `position` among the other jobs of a machine. No other job changes its place, unless
 * the routes then make a circle: in that case the jobs that it waits for come forward with it, or those that wait for
 * it fall back.
 */
export function resequence(
  area: Area,
  present: Required<Sequences>,
  job: number,
  target: number,
  position: number,
): Required<Sequences> {
  const machine = area.jobs.map(() => 0);
  present.order.forEach((other, place) => (machine[other] = other === job ? target : present.machines[place]));
  const others = present.order.filter((other) => other !== job);
  const neighbours = others.filter((other) => machine[other] === target);
  const index = Math.max(0, Math.min(neighbours.length, position));
  const [first, last] = [
    others.indexOf(neighbours[index - 1]) + 1,
    index < neighbours.length ? others.indexOf(neighbours[index]) : others.length,
  ];
  const at = Math.max(first, Math.min(last, present.order.indexOf(job)));
  const [ahead, behind] = [others.slice(0, at), others.slice(at)];

  const wanted = [...ahead, job, ...behind];
  const order = linkedOrder(area, wanted, previousOnMachine(area, { order: wanted, machine }));
  if (order.length === wanted.length) return sequencesOf({ order, machine });
  const followers = followersOf(area);
  const linked = new Set([
    ...reachedFrom([job], (other) => area.jobs[other].after),
    ...reachedFrom([job], (other) => followers[other]),
  ]);
  const ancestors = reachedFrom([job], (other) => area.jobs[other].after);
  const comesForward = (other: number): boolean => ancestors.has(other);
  const fallsBack = (other: number): boolean => linked.has(other) && !ancestors.has(other);
  const carried = [
    ...ahead.filter((other) => !fallsBack(other)),
    ...behind.filter(comesForward),
    job,
    ...ahead.filter(fallsBack),
    ...behind.filter((other) => !comesForward(other)),
  ];
  return sequencesOf({ order: carried, machine });
}
