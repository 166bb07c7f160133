import type { Plan } from '../../project/plan';
import type { Shop } from '../../project/project';
import { shopFingerprint } from '../../project/fingerprint';
import { datedAxis, plainAxis } from '../compile/axis';
import { keyFigures } from './key-figures';

/** The plan of a shop whose jobs are all finished. */
export function emptyPlan(shop: Shop): Plan {
  const { timeline, settings } = shop;
  const { zone, start } = timeline.kind === 'plain' ? plainAxis(1) : datedAxis(timeline, timeline.calendar);
  return {
    goal: settings.goal,
    ...(zone !== undefined && { zone }),
    start,
    cost: 0,
    verdict: { status: 'optimal', lowerBound: 0 },
    method: settings.method,
    seconds: 0,
    machines: [],
    jobs: [],
    figures: keyFigures([]),
    notices: ['Every job is finished, so there is nothing to plan.'],
    basis: shopFingerprint(shop),
  };
}
