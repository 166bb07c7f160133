import { compareMethods, type ComparedMethod } from '../../shared/planning/compare/compare-methods';
import { deliver, requirePlan } from './deliver';
import { numberText, secondsText } from './plan-text';
import { refusal, type Request } from './request';
import { textTable } from './text-table';
import { watchSolving } from './watch-solving';

const VERDICTS = { optimal: 'best possible', feasible: '', infeasible: 'no plan exists', unknown: 'no plan found' };

function methodJson({ name, plan: { verdict, cost, seconds }, aboveBest }: ComparedMethod): object {
  const figures = 'lowerBound' in verdict && { cost, lowerBound: verdict.lowerBound, aboveBest };
  return { method: name, status: verdict.status, ...figures, seconds };
}

function methodsText(rows: readonly ComparedMethod[]): string {
  return textTable(rows, [
    { title: 'Method', text: ({ name }) => name },
    { title: 'Cost', alignsRight: true, text: ({ plan }) => ('conflict' in plan.verdict ? '' : numberText(plan.cost)) },
    { title: 'Above best', alignsRight: true, text: ({ aboveBest }) => (aboveBest ? `+${numberText(aboveBest)}` : '') },
    {
      title: '%',
      alignsRight: true,
      text: ({ percentAboveBest }) => (percentAboveBest ? `+${percentAboveBest.toFixed(1)}` : ''),
    },
    { title: 'Proof', text: ({ plan }) => VERDICTS[plan.verdict.status] },
    { title: 'Time', alignsRight: true, text: ({ plan }) => secondsText(plan.seconds) },
    { title: 'What it is', text: ({ title }) => title },
  ]);
}

/** `--out` gets the cheapest plan. */
export async function compare(request: Request): Promise<void> {
  const { project, host } = request;
  const result = await watchSolving(request, (options, show) =>
    compareMethods(project, host.solver, {
      ...options,
      onProgress: show && ((rows) => show(`Methods done: ${rows.length}`)),
    }),
  );
  if (!result.ok) throw refusal(request, result.faults);
  const { rows, skipped } = result;
  const json = {
    methods: rows.map(methodJson),
    skipped: skipped.map(({ name, whyNot }) => ({ method: name, whyNot })),
  };
  const { plan } = rows.find((row) => row.plan.verdict.status !== 'unknown') ?? rows[0];
  requirePlan(request, plan, json);
  const reasons = skipped.map(({ name, whyNot }) => `${name} does not apply. ${whyNot}`);
  await deliver(request, { project: { ...project, plan }, json }, () =>
    [methodsText(rows), '', ...reasons].join('\n').trimEnd(),
  );
}
