import { durationsOf, withCellValue } from '../../shared/project/cell-value';
import type { Job, Project, RouteStep } from '../../shared/project/project';
import { remainingSpan } from '../../shared/project/remaining-work';
import type { Route } from '../../shared/project/routes';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { formatCell } from '../../shared/tables/cells/format-cell';
import type { Notation } from '../../shared/tables/cells/notation';
import { readTypedCell } from '../../shared/tables/cells/read-cell';
import { firstSpelling } from '../../shared/tables/import/jobs/spellings';
import { isNameColumn, knownNames } from '../grid/known-names';

const STEP_COLUMNS = ['machine', 'duration', 'lag', 'family', 'tool'] as const;
export type StepColumn = (typeof STEP_COLUMNS)[number];

/** An operation that was copied. With a `quantity`, its durations were for so many pieces. */
export type SourceStep = RouteStep & Pick<Job, 'quantity'>;

export interface StepDraft {
  readonly cells: Readonly<Record<StepColumn, string>>;
  readonly source?: SourceStep;
}

export const blankStep = (family = ''): StepDraft => ({
  cells: { machine: '', duration: '', lag: '', family, tool: '' },
});

/** All of an order's operations, finished ones too, without what belongs to that one order. */
export function stepsOfOrder({ jobs, assemblies: [main, ...others] }: Route): SourceStep[] {
  const isOperations = ([header, text]: [string, string]): boolean =>
    jobs.some(({ extra }) => extra?.[header] !== text);
  // An operation may make several pieces for each one that is ordered.
  const { quantity } = main[main.length - 1][0];
  return [...others, main].flat(2).map((job) => {
    const { assembly, operation, step, machine, otherMachines, family, lag, tool } = job;
    const { otherDurations, setup_time } = job;
    const duration = remainingSpan({ ...job, quantity_done: 0 });
    const extra = Object.entries(job.extra ?? {}).filter(isOperations);
    const fields = {
      assembly,
      operation,
      step,
      machine,
      otherMachines,
      family,
      lag,
      tool,
      duration,
      otherDurations,
      setup_time,
      quantity,
    };
    return {
      ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
      ...(extra.length > 0 && { extra: Object.fromEntries(extra) }),
    };
  });
}

/** The set-up stays, and the rest grows with the pieces. */
function durationsFor(source: SourceStep, quantity: number | undefined): number[] {
  const { setup_time: setup = 0, time_per_piece: perPiece = 0, quantity: was } = source;
  if (source.duration === undefined)
    return quantity === undefined && perPiece > 0 ? [] : [setup + (quantity ?? 0) * perPiece];
  return durationsOf(source).map((span) =>
    was && quantity !== undefined ? setup + ((span - setup) * quantity) / was : span,
  );
}

export function draftOf(source: SourceStep, quantity: number | undefined, notation: Notation): StepDraft {
  const spans = durationsFor(source, quantity).map((span) =>
    notation.kind === 'dated' ? Math.ceil(span - 1e-6) : Number(span.toFixed(4)),
  );
  const job = withCellValue({ ...source, key: '', job: '' }, 'duration', spans);
  const cells = Object.fromEntries(STEP_COLUMNS.map((column) => [column, formatCell(job, column, notation)]));
  return { source, cells: cells as StepDraft['cells'] };
}

/** Nothing while a duration is missing. Empty rows are left out. */
export function readSteps(
  drafts: readonly StepDraft[],
  project: Project,
  notation: Notation,
): { steps?: RouteStep[]; fault?: string } {
  const spellers = new Map(
    STEP_COLUMNS.flatMap((column) =>
      isNameColumn(column) ? [[column as StepColumn, firstSpelling(knownNames(project, column))] as const] : [],
    ),
  );
  const steps: RouteStep[] = [];
  for (const [at, { cells, source }] of drafts.entries()) {
    if (!cells.machine.trim() && !cells.duration.trim()) continue;
    let step: SourceStep = { ...source };
    for (const column of STEP_COLUMNS) {
      const reading = readTypedCell(column, cells[column], notation);
      if ('reason' in reading) return { fault: `Step ${at + 1}, ${COLUMN_TITLES[column]}: ${reading.reason}` };
      const [{ value }, spell] = [reading, spellers.get(column)];
      const spelled =
        !spell || value === undefined
          ? value
          : typeof value === 'object'
            ? value.map((name) => spell(String(name)))
            : spell(String(value));
      step = withCellValue(step, column, spelled);
    }
    steps.push(withCellValue(step, 'quantity', undefined));
  }
  if (steps.length === 0 || steps.some(({ duration }) => duration === undefined)) return {};
  // A typed step has no number to put it among copied ones, so then the rows alone give the route.
  const isMixed = steps.some(({ operation }) => operation === undefined);
  const unnumbered = (step: RouteStep): RouteStep =>
    (['assembly', 'operation', 'step'] as const).reduce((rest, column) => withCellValue(rest, column, undefined), step);
  return { steps: isMixed ? steps.map(unnumbered) : steps };
}
