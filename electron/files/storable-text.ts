import { damageIn, type Damage } from '../../shared/project/file/file-format';

/** Under the longest string that V8 can hold. */
export const MAX_PROJECT_MEGABYTES = 400;

export const PLAN_LEFT_OUT = 'The plan holds a value that cannot be stored. All else is in the file: plan again.';

interface Stored {
  plan?: unknown;
  scenarios: unknown[];
  jobs: Record<PropertyKey, unknown>[];
}

const isInPlan = ([field]: Damage['paths'][number]): boolean => field === 'plan';

function without(text: string, paths: Damage['paths']): string {
  const stored = JSON.parse(text) as Stored;
  const scenarios = new Set<unknown>();
  for (const [field, index, column] of paths) {
    if (field === 'plan') delete stored.plan;
    else if (field === 'scenarios' && typeof index === 'number') scenarios.add(stored.scenarios[index]);
    else if (field === 'jobs' && typeof index === 'number' && column) stored.jobs[index][column] = undefined;
  }
  if (scenarios.size > 0) stored.scenarios = stored.scenarios.filter((scenario) => !scenarios.has(scenario));
  return `${JSON.stringify(stored, undefined, 1)}\n`;
}

/**
 * What a project's file is to hold. A plan that would not read back is left out, as it can be made again. Any other
 * such value is the planner's to correct, so it throws.
 */
export function storableText(text: string): { readonly text: string; readonly lacksPlan: boolean } {
  const damage = damageIn(text);
  if (damage?.paths.some(isInPlan)) {
    return { text: storableText(without(text, damage.paths.filter(isInPlan))).text, lacksPlan: true };
  }
  const refusal = (cause: string, remedy: string): Error =>
    new Error(`It could not have been opened again, so nothing was written: ${cause}. ${remedy}, and try again.`);
  if (damage) {
    const isInScenario = damage.paths[0]?.[0] === 'scenarios';
    throw refusal(damage.cause, isInScenario ? 'Delete that scenario' : 'Correct that value');
  }
  if (Buffer.byteLength(text) > MAX_PROJECT_MEGABYTES * 1e6) {
    throw refusal(`a project can be at most ${MAX_PROJECT_MEGABYTES} MB`, 'Delete some scenarios or finished jobs');
  }
  return { text, lacksPlan: false };
}

/** For after a crash, when nobody can correct anything: every job, without the plan, scenario or cell that is at fault. */
export function salvagedText(text: string): string | undefined {
  const damage = damageIn(text);
  if (!damage) return text;
  const rest = damage.paths.length > 0 ? without(text, damage.paths) : text;
  return damageIn(rest) ? undefined : rest;
}
