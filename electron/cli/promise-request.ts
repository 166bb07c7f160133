import type { OrderRequest, PromiseRequest } from '../../shared/planning/promise/promise-job';
import { withCellValue } from '../../shared/project/cell-value';
import type { CellValue } from '../../shared/project/edits/edit';
import type { Column, Project, RouteStep, RoutingStep } from '../../shared/project/project';
import { routingFinder } from '../../shared/project/routings';
import { groupNames, workCentreNames } from '../../shared/project/work-centres';
import { foldText } from '../../shared/tables/cells/cell';
import { readTypedCell } from '../../shared/tables/cells/read-cell';
import { unitsIn } from '../../shared/tables/cells/read-span';
import { listNames } from '../../shared/words/names';
import { badInput, badUsage } from './exit';
import { flagNotation } from './margin-flags';
import type { Request } from './request';

export interface PromiseFlags {
  readonly duration?: string;
  readonly machine?: string;
  readonly family?: string;
  readonly step?: readonly string[];
  readonly part?: string;
  readonly quantity?: string;
}

export function checkPromiseFlags({ duration, step, part, quantity }: PromiseFlags): void {
  if (duration === undefined && step === undefined && part === undefined) {
    throw badUsage('Say what to promise: --duration for one job, a --step for each operation of an order, or --part.');
  }
  if ((part === undefined) !== (quantity === undefined))
    throw badUsage('--part and --quantity go together. Give both.');
}

function read(request: Request, column: Column, text: string, flag: string): CellValue {
  const notation = flagNotation(request.project, request.flags);
  const reading = readTypedCell(column, text, notation);
  if ('reason' in reading) throw badUsage(`${flag}: ${reading.reason}`);
  if (reading.value === undefined)
    throw badUsage(`${flag} is empty. Give the ${column === 'duration' ? 'working time' : column} of the new job.`);
  if (
    column === 'duration' &&
    notation.kind === 'dated' &&
    !request.flags.durationUnit &&
    !unitsIn(text.split(';')[0], notation)[0]
  ) {
    request.terminal.note([`${flag} ${text} names no unit, so it is hours.`]);
  }
  return reading.value;
}

const spelledAs = (name: string, known: readonly string[]): string =>
  known.includes(name) ? name : (known.find((other) => other && foldText(other) === foldText(name)) ?? name);

const centreNames = (project: Project): string[] => [...workCentreNames(project), ...groupNames(project)];

/** A name that the project has stays one name, even with a semicolon in it. */
function stepOf(request: Request, machine: string, duration: CellValue): RouteStep {
  const known = centreNames(request.project);
  const isOneName = machine.trim() === '' || known.includes(spelledAs(machine, known));
  const names = isOneName ? [machine.trim() && machine] : [read(request, 'machine', machine, '--machine')].flat();
  const machines = names.map((name) => spelledAs(String(name), known));
  return withCellValue(withCellValue<RouteStep>({}, 'machine', machines), 'duration', duration);
}

function readStep(request: Request, text: string): RouteStep {
  const [, machine, time] = /^(.*)=([^=]*)$/s.exec(text) ?? [];
  if (time === undefined)
    throw badUsage(`--step "${text}" has no "=". Write the work centre and the time, as "Saw=2 h".`);
  return stepOf(request, machine.trim(), read(request, 'duration', time, '--step'));
}

function routingOf({ routings = [] }: Project, part: string): readonly RoutingStep[] {
  const parts = routings.map((routing) => routing.part);
  const routing = routingFinder(routings)(part);
  if (routing) return routing.steps;
  const remedy = parts.length
    ? `Choose one of ${listNames(parts)}.`
    : 'Give the routings with --routings FILE, or each operation with --step.';
  throw badInput(`There is no routing for the part "${part}". ${remedy}`);
}

export function promiseRequest(request: Request, own: PromiseFlags): PromiseRequest | OrderRequest {
  const { project } = request;
  const family = own.family && spelledAs(own.family, project.changeovers?.families ?? []);
  const order = (steps: readonly RoutingStep[]): OrderRequest => ({
    steps: steps.map((step) => (family ? { ...step, family } : step)),
  });
  if (own.step) return order(own.step.map((text) => readStep(request, text)));
  if (own.part !== undefined) {
    return {
      ...order(routingOf(project, own.part)),
      quantity: Number(read(request, 'quantity', own.quantity ?? '', '--quantity')),
    };
  }
  const step = stepOf(request, own.machine ?? '', read(request, 'duration', own.duration ?? '', '--duration'));
  return { ...step, duration: step.duration ?? 0, family };
}
