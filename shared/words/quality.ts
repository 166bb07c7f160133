import { BY_HAND, type Plan } from '../project/plan';
import { difference, withoutDust } from '../project/exact-numbers';
import { wordLength } from './lengths';

export type Quality =
  | { readonly kind: 'optimal' | 'infeasible' | 'unknown' }
  | { readonly kind: 'percent'; readonly percent: number }
  | { readonly kind: 'difference'; readonly difference: number };

/** How far above the best possible the plan may be. A share of a bound near or under 0 would say nothing. */
export function planQuality({ cost, verdict }: Pick<Plan, 'cost' | 'verdict'>): Quality {
  if (verdict.status !== 'feasible') return { kind: verdict.status };
  const gap = difference(cost, verdict.lowerBound);
  if (gap > verdict.lowerBound) return { kind: 'difference', difference: gap };
  return { kind: 'percent', percent: gap && (100 * gap) / verdict.lowerBound };
}

/** Upwards, so that "at most" stays true: to `decimals` places, or to the first digit of a smaller number. */
function atMost(value: number, decimals: number): string {
  const places = Math.min(6, Math.max(decimals, -Math.floor(Math.log10(value))));
  const rounded = Math.ceil(withoutDust(value * 10 ** places)) / 10 ** places;
  return rounded.toLocaleString('en', { maximumFractionDigits: places });
}

type Units = Partial<Pick<Plan, 'goal' | 'zone'>>;

function wordGap(gap: number, { goal, zone }: Units): string {
  if (goal !== 'max-lateness' || !zone) return atMost(gap, gap < 100 ? 2 : 0);
  return wordLength(gap < 100 ? Math.ceil(withoutDust(gap * 60)) / 60 : Math.ceil(gap), zone);
}

export function describeQuality(plan: Pick<Plan, 'cost' | 'verdict' | 'method'> & Units): string {
  const quality = planQuality(plan);
  switch (quality.kind) {
    case 'optimal':
      return 'Best possible plan';
    case 'percent':
      return `At most ${atMost(quality.percent, quality.percent < 10 ? 1 : 0)} % above the best possible`;
    case 'difference':
      return `At most ${wordGap(quality.difference, plan)} above the best possible`;
    case 'infeasible':
      return 'No plan obeys every rule';
    case 'unknown':
      return plan.method === BY_HAND ? 'This plan breaks a rule' : 'No plan that obeys every rule was found';
  }
}
