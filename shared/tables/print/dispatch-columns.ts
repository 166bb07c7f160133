import { linksOf } from '../../charts/plan-links';
import type { Instant, Plan, PlannedJob } from '../../project/plan';
import type { ColumnId, Project } from '../../project/project';
import { countedNoun } from '../../words/figures';
import { columnTitle } from '../cells/column-titles';
import { formatCell } from '../cells/format-cell';
import { notationFor } from '../cells/notation';
import { isAmount, type DispatchOptions } from './dispatch-options';
import { handOvers } from './hand-overs';
import { planWords } from './plan-words';

export interface DispatchColumn {
  /** A column that the planner chose has its id in the job list. */
  readonly id: ColumnId | 'from' | 'ready' | 'changeover' | 'start' | 'end' | 'next';
  readonly title: string;
  readonly style: 'text' | 'number' | 'time';
  text(planned: PlannedJob): string;
}

interface DispatchTexts {
  /** Those between the job's id and its lateness. */
  readonly columns: readonly DispatchColumn[];
  /** Empty, or in working time: "2 h late". */
  late(planned: PlannedJob): string;
  byCalendar(planned: PlannedJob): string;
  day(planned: PlannedJob): string;
}

/** The dispatch list's texts, on screen and on paper. Each is made when asked for: the window shows only a few. */
export function dispatchTexts(project: Project, plan: Plan, options: DispatchOptions, locale: string): DispatchTexts {
  const [words, notation, links] = [planWords(plan, locale), notationFor(project.timeline, locale), linksOf(plan)];
  const jobs = new Map(project.jobs.map((job) => [job.key, job]));
  const { from, ready, next } = handOvers(project, plan, jobs);
  const readyText = (when: Instant | string): string => (typeof when === 'string' ? when : words.instant(when));
  const hasRoutes = countedNoun(plan) === 'order';
  const isLinked = hasRoutes || plan.jobs.some(({ waitsFor }) => waitsFor?.length);
  const chosen = options.columns.map((id): DispatchColumn => ({
    id,
    title: columnTitle(id),
    style: isAmount(id) ? 'number' : 'text',
    text: ({ key }) => formatCell(jobs.get(key) ?? { key, job: '' }, id, notation),
  }));
  const namesJob = ({ id }: DispatchColumn): boolean => id === 'order' || id === 'operation';
  const planned: (DispatchColumn | false)[] = [
    isLinked && { id: 'from', title: 'From', style: 'text', text: from },
    isLinked && { id: 'ready', title: 'Ready', style: 'time', text: (job) => readyText(ready(job)) },
    plan.figures.totalChangeover > 0 && {
      id: 'changeover',
      title: 'Changeover',
      style: 'time',
      text: ({ changeover }) => (changeover > 0 ? words.length(changeover) : ''),
    },
    { id: 'start', title: 'Start', style: 'time', text: ({ start }) => words.instant(start) },
    { id: 'end', title: 'End', style: 'time', text: ({ end }) => words.instant(end) },
    isLinked && { id: 'next', title: 'Next', style: 'text', text: next },
    { id: 'due', title: hasRoutes ? 'Order due' : 'Due', style: 'time', text: (job) => words.due(links.dated(job)) },
  ];
  const columns = [
    ...chosen.filter(namesJob),
    ...chosen.filter((column) => !namesJob(column)),
    ...planned.filter((column) => column !== false),
  ];
  return {
    columns,
    late: (job) => (links.dated(job).lateness > 0 ? words.lateness(links.dated(job).lateness) : ''),
    byCalendar: (job) => words.byTheCalendar(links.dated(job)),
    day: ({ start }) => words.day(start),
  };
}
