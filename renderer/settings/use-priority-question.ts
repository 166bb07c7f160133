import { computed, type ComputedRef } from 'vue';
import type { Priorities, Project } from '../../shared/project/project';
import { columnValues, findPriorityColumn } from '../../shared/tables/import/columns/priority-column';
import { useProjectStore } from '../stores/project';
import { likelyUrgentEnd, proposeWeights } from './propose-weights';

export function proposePriorities(project: Pick<Project, 'jobs'>, header: string): Priorities {
  const values = columnValues(project, header).map(({ value }) => value);
  return { header, weights: Object.fromEntries(proposeWeights(values, likelyUrgentEnd(values))) };
}

/** Every value weighs 1. Unlike no priorities at all, it records that the planner was asked. */
export const ignoring = (header: string): Priorities => ({ header, weights: {} });

/** The header of a priority column about which the planner has not been asked. */
export function usePriorityQuestion(): ComputedRef<string | undefined> {
  const projects = useProjectStore();
  const extraColumns = computed(() => projects.project.extraColumns);
  const isAnswered = computed(() =>
    extraColumns.value.some((header) => header === projects.project.settings.priorities?.header),
  );
  return computed(() =>
    isAnswered.value
      ? undefined
      : findPriorityColumn({ jobs: projects.jobs, extraColumns: extraColumns.value })?.header,
  );
}
