// The package's public API. Other programs rely on it: add to it, but never remove or change.

export type { Goal } from './engine/problem';
export type { Solver } from './engine/solver';

export { parseShifts } from './calendar/shift-text';
export { applyEdit } from './project/edits/apply-edit';
export type { Edit } from './project/edits/edit';
export { parseProject, serializeProject } from './project/file/file-format';
export { datedTimeline, emptyProject } from './project/new-project';
export type { Plan, PlannedJob, Verdict } from './project/plan';
export type {
  Calendar,
  ChangeoverRule,
  ChangeoverTable,
  Job,
  Project,
  RouteStep,
  Routing,
  RoutingStep,
  Settings,
  Timeline,
  WorkCentre,
} from './project/project';

export { type AssignRequest, type Assignment, assignDueDates } from './planning/assign/assign-due-dates';
export { type ComparedMethod, compareMethods } from './planning/compare/compare-methods';
export { type Fault, describeFault } from './planning/validate/fault';
export { describeQuality } from './words/quality';
export { type PlanOptions, type PlanResult, planShop } from './planning/solve/plan-shop';
export { type JobPromise, type OrderRequest, type PromiseRequest, promiseJob } from './planning/promise/promise-job';
