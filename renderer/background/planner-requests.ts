import type { Solver, StopSignal } from '../../shared/engine/solver';
import { compareMethods, type ComparedMethod } from '../../shared/planning/compare/compare-methods';
import { explainJob } from '../../shared/planning/explain/explain-job';
import { makeOnTime } from '../../shared/planning/explain/make-on-time';
import { previewMove, type Move } from '../../shared/planning/move/preview-move';
import { tryCapacity, type MoreCapacity } from '../../shared/planning/load/more-capacity';
import { promiseJob, type OrderRequest, type PromiseRequest } from '../../shared/planning/promise/promise-job';
import { methodChoices } from '../../shared/planning/solve/method-choices';
import { planShop } from '../../shared/planning/solve/plan-shop';
import type { Plan } from '../../shared/project/plan';
import type { ShopWithPlan } from '../../shared/project/project';

export interface Run<Progress = never> {
  readonly shop: ShopWithPlan;
  readonly solver: Solver;
  readonly stop: StopSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * All that the window asks of the planner's worker, with `ask` of the planning store. A new request is one more entry.
 * Its arguments, progress and answer are copied between threads, so they are plain data.
 */
export const REQUESTS = {
  plan: ({ shop, solver, ...options }: Run<Plan>) => planShop(shop, solver, options),
  compare: ({ shop, solver, ...options }: Run<ComparedMethod[]>) => compareMethods(shop, solver, options),
  promise: ({ shop, solver, stop }: Run, request: PromiseRequest | OrderRequest) =>
    promiseJob(shop, request, solver, { stop }),
  makeOnTime: ({ shop, solver, stop }: Run, key: string) => makeOnTime(shop, key, solver, { stop }),
  previewMove: ({ shop }: Run, move: Move) => previewMove(shop, move),
  explain: ({ shop }: Run, key: string) => explainJob(shop, key),
  tryCapacity: ({ shop, solver, stop }: Run, more: MoreCapacity) => tryCapacity(shop, more, solver, { stop }),
  methodChoices: ({ shop }: Run) => methodChoices(shop),
};

export type RequestName = keyof typeof REQUESTS;
type Request<Name extends RequestName> = (typeof REQUESTS)[Name];

export type ArgumentsOf<Name extends RequestName> =
  Parameters<Request<Name>> extends [unknown, ...infer Rest] ? Rest : never;
export type AnswerTo<Name extends RequestName> = Awaited<ReturnType<Request<Name>>>;
export type OptionsOf<Name extends RequestName> = Partial<Omit<Parameters<Request<Name>>[0], 'solver'>>;
