import { canonicalJson } from './canonical-json';
import { cellValue } from './cell-value';
import type { Plan } from './plan';
import { priorityWeight } from './priorities';
import { COLUMNS, type Job, type Shop } from './project';
import { routesOf } from './routes';

type Hash = readonly [number, number];

/** Two unrelated 32-bit hashes. */
function hashText(text: string): Hash {
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x85ebca6b);
    first ^= first >>> 13;
    second = Math.imul(second ^ text.charCodeAt(index), 0xc2b2ae35);
    second ^= second >>> 16;
  }
  return [first, second];
}

// An edit shares all that it did not change, so only that is hashed again.
const hashes = new WeakMap<object, Hash>();

function hashOnce<Part extends object>(part: Part, text: (part: Part) => string): Hash {
  let hash = hashes.get(part);
  if (!hash) hashes.set(part, (hash = hashText(text(part))));
  return hash;
}

/** Empty cells leave no trace, so that a new column does not change the fingerprint of old plans. */
function jobText(job: Job): string {
  let text = job.key;
  for (const column of COLUMNS) {
    const cell = job.unread?.[column] ? '?' : cellValue(job, column);
    if (cell !== undefined) text += `\t${column}=${Array.isArray(cell) ? cell.join('\n') : cell}`;
  }
  if (job.expected?.headStart) text += `\t${job.expected.headStart}`;
  return job.heldOn ? `${text}\t${canonicalJson(job.heldOn)}` : text;
}

/** Operations without numbers run in the order of their rows. */
const routesText = (jobs: readonly Job[]): string =>
  routesOf(jobs)
    .map(({ assemblies }) =>
      assemblies.flat(2).length > 1
        ? assemblies.map((stages) => stages.map((stage) => stage.map(({ key }) => key).sort())).join()
        : '',
    )
    .sort()
    .join('');

function pricingText({ jobs, settings }: Shop): string {
  const { earlyCost = 1, lateCost = 1, changeoverCost = 0, dueMargin = 0, operationSlack = 0, priorities } = settings;
  const weights = priorities
    ? jobs.flatMap((job) => (priorityWeight(job, settings) === 1 ? [] : `${job.key}=${priorityWeight(job, settings)}`))
    : [];
  const text = [earlyCost, lateCost, changeoverCost, dueMargin, operationSlack, ...weights.sort()].join();
  return text === '1,1,0,0,0' ? '' : text;
}

/**
 * A fingerprint of all that decides which plan is best. The order of the rows, the planner's own columns, the method
 * and the time limit do not. Saved plans hold it, so it must stay the same from one version to the next.
 */
export function shopFingerprint(shop: Shop): string {
  const { timeline, changeovers, workCentres, jobs, settings } = shop;
  const parts = [
    hashText(JSON.stringify([settings.goal, settings.noIdle, settings.freezeHours])),
    hashOnce(timeline, canonicalJson),
    ...(changeovers ? [hashOnce(changeovers, canonicalJson)] : []),
    ...(workCentres?.length ? [hashOnce(workCentres, canonicalJson)] : []),
    ...[routesText(jobs), pricingText(shop)].filter(Boolean).map(hashText),
    ...jobs.map((job) => hashOnce(job, jobText)),
  ];
  const half = (index: 0 | 1): number => parts.reduce((sum, hash) => (sum + hash[index]) >>> 0, 0);
  return `${half(0).toString(36)}-${half(1).toString(36)}`;
}

export const isStale = (shop: Shop, plan: Plan): boolean => plan.basis !== shopFingerprint(shop);
