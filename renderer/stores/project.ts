import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { applyEdit } from '../../shared/project/edits/apply-edit';
import type { Edit } from '../../shared/project/edits/edit';
import { emptyProject } from '../../shared/project/new-project';
import type { Project } from '../../shared/project/project';
import { notationFor } from '../../shared/tables/cells/notation';
import { userLocale } from '../format/locale';
import { withKnownSpellings } from '../grid/known-names';

const UNDO_STEPS = 200;

/** `project` is what undoing, or redoing, the step leads to. */
interface Step {
  readonly label: string;
  readonly project: Project;
}

export const useProjectStore = defineStore('project', () => {
  const project = shallowRef(emptyProject());
  const isOpen = shallowRef(false);
  /** Counts the projects loaded, so that views can tell another project from an edit. */
  const openings = shallowRef(0);
  const saved = shallowRef<Project | undefined>(project.value);
  const past = shallowRef<readonly Step[]>([]);
  const future = shallowRef<readonly Step[]>([]);

  const jobs = computed(() => project.value.jobs);
  const timeline = computed(() => project.value.timeline);
  const zone = computed(() => (timeline.value.kind === 'dated' ? timeline.value.zone : undefined));
  const notation = computed(() => notationFor(timeline.value, userLocale()));
  const jobsByKey = computed(() => new Map(jobs.value.map((job) => [job.key, job])));
  const isUnsaved = computed(() => project.value !== saved.value);
  const undoLabel = computed(() => past.value.at(-1)?.label);
  const redoLabel = computed(() => future.value.at(-1)?.label);

  function load(loaded: Project, { unsaved }: { unsaved: boolean }): void {
    project.value = loaded;
    saved.value = unsaved ? undefined : loaded;
    past.value = [];
    future.value = [];
    isOpen.value = true;
    openings.value++;
  }

  function close(): void {
    load(emptyProject(), { unsaved: false });
    isOpen.value = false;
  }

  /** The one way to change the project. `label` completes "Undo …". */
  function edit(label: string, change: Edit): void {
    // Rows that are added take the names that the project knows, wherever they come from.
    const spelled = change.kind === 'insert-jobs' ? withKnownSpellings(change, project.value) : change;
    const edited = applyEdit(project.value, spelled);
    if (edited === project.value) return;
    past.value = [...past.value, { label, project: project.value }].slice(-UNDO_STEPS);
    future.value = [];
    project.value = edited;
  }

  function travel(from: typeof past, to: typeof past): void {
    const step = from.value.at(-1);
    if (!step) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, { label: step.label, project: project.value }];
    project.value = step.project;
  }

  const undo = (): void => travel(past, future);
  const redo = (): void => travel(future, past);

  function markSaved(version: Project): void {
    saved.value = version;
  }

  return {
    project,
    isOpen,
    openings,
    jobs,
    timeline,
    zone,
    notation,
    jobsByKey,
    isUnsaved,
    undoLabel,
    redoLabel,
    load,
    close,
    edit,
    undo,
    redo,
    markSaved,
  };
});
