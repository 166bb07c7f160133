import { groupBy } from '../../../project/group-by';
import type { Project } from '../../../project/project';
import { extraText } from '../../cells/job-cells';
import { englishKey } from './header-meaning';

type Listed = Pick<Project, 'jobs' | 'extraColumns'>;

export interface ColumnValue {
  readonly value: string;
  readonly jobs: number;
}

const PRIORITY =
  /prio|urgen|dringlich|importance|wichtigkeit|expedite|^(?:rush|hot|eilig|eilauftrag)(?:job|order|flag)?$/;
const MOST_PRIORITIES = 20;

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

/** What one of the planner's own columns holds, each value once. Empty cells are left out. */
export function columnValues({ jobs }: Pick<Project, 'jobs'>, header: string): ColumnValue[] {
  return groupBy(jobs.map((job) => extraText(job, header)).filter(Boolean), (text) => text)
    .map((texts) => ({ value: texts[0], jobs: texts.length }))
    .sort((a, b) => byNumber(a.value, b.value));
}

/** The planner's own column that seems to say which jobs matter more: it is named so, and sorts them into a few classes. */
export function findPriorityColumn(project: Listed): { header: string; values: ColumnValue[] } | undefined {
  return project.extraColumns
    .filter((header) => PRIORITY.test(englishKey(header).replace(/prior(?!i)/, '')))
    .map((header) => ({ header, values: columnValues(project, header) }))
    .find(
      ({ values }) => values.length > 0 && values.length <= MOST_PRIORITIES && values[0].jobs < project.jobs.length,
    );
}
