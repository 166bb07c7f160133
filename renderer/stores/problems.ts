import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Fault } from '../../shared/planning/validate/fault';
import { findFaults } from '../../shared/planning/validate/find-faults';
import { useProjectStore } from './project';

/** An edit is drawn first and checked after, so that typing in a large table never waits for the check. */
const CHECK_DELAY_MILLISECONDS = 150;

/** What keeps the project from being planned, and what the last import had to say. */
export const useProblemStore = defineStore('problems', () => {
  const projects = useProjectStore();
  const faults = shallowRef<readonly Fault[]>([]);
  const importNotices = shallowRef<readonly string[]>([]);
  const isListOpen = shallowRef(false);
  let pendingCheck: number | undefined;

  const faultByCell = computed(() => new Map(faults.value.map((fault) => [`${fault.column} ${fault.key}`, fault])));
  const faultAt = (key: string, column: string): string | undefined =>
    faultByCell.value.get(`${column} ${key}`)?.message;

  function check(): void {
    // A table that is still being filled in is not at fault until it is planned.
    const found = findFaults(projects.project).filter(({ kind }) => kind === undefined);
    if (found.length > 0 || faults.value.length > 0) faults.value = found;
  }

  function show(refused: readonly Fault[]): void {
    clearTimeout(pendingCheck);
    faults.value = refused;
    isListOpen.value = true;
  }

  watch(
    () => projects.project,
    () => {
      clearTimeout(pendingCheck);
      pendingCheck = window.setTimeout(check, CHECK_DELAY_MILLISECONDS);
    },
    { flush: 'sync' },
  );

  watch(
    () => projects.openings,
    () => {
      faults.value = [];
      importNotices.value = [];
      isListOpen.value = false;
    },
    { flush: 'sync' },
  );

  return { faults, importNotices, isListOpen, faultAt, show };
});
