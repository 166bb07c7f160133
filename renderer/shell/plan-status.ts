import { describeQuality } from '../../shared/words/quality';
import type { Plan } from '../../shared/project/plan';
import { countOf, formatNumber } from '../format/locale';

export interface Situation {
  readonly plan: Plan | undefined;
  readonly jobs: number;
  readonly faults: number;
  readonly isStale: boolean;
  /** `waiting`: the solver runs but has not reported a plan yet. */
  readonly solving: 'no' | 'waiting' | 'improving';
}

export interface Status {
  readonly tone: 'idle' | 'busy' | 'proven' | 'found' | 'stale' | 'failed';
  readonly text: string;
}

/** The one line that says how good the plan is, or what to do next. */
export function planStatus({ plan, jobs, faults, isStale, solving }: Situation): Status {
  if (solving === 'waiting') return { tone: 'busy', text: 'Planning…' };
  if (solving === 'improving' && plan) return { tone: 'busy', text: `Planning… ${describeQuality(plan)}` };
  if (jobs === 0) return { tone: 'idle', text: 'Add jobs, then press Plan' };
  if (faults > 0) return { tone: 'failed', text: `Fix ${countOf(faults, 'problem')}, then press Plan` };
  if (!plan) return { tone: 'idle', text: 'Not planned yet. Press Plan' };
  if (isStale) return { tone: 'stale', text: 'The plan is older than your last edit. Press Plan' };

  const quality = describeQuality(plan);
  if ('conflict' in plan.verdict) return { tone: 'failed', text: `${quality} · showing the nearest` };
  const origin = plan.method === 'by hand' ? 'changed by hand' : `${formatNumber(Math.max(0.1, plan.seconds), 1)} s`;
  return { tone: plan.verdict.status === 'optimal' ? 'proven' : 'found', text: `${quality} · ${origin}` };
}
