import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { ColumnId } from '../../shared/project/project';

/** The one selection that the grid, the charts and the inspector share, as job keys. */
export const useSelectionStore = defineStore('selection', () => {
  const keys = shallowRef<readonly string[]>([]);
  const current = shallowRef<string>();
  /** A new object for each request, so that asking twice for one cell works. */
  const revealed = shallowRef<{ readonly key: string; readonly column?: ColumnId }>();

  function select(chosen: readonly string[], inspected: string | undefined = chosen[0]): void {
    const isSame = chosen.length === keys.value.length && chosen.every((key, at) => key === keys.value[at]);
    if (!isSame) keys.value = chosen;
    current.value = inspected;
  }

  const keySet = computed(() => new Set(keys.value));
  const has = (key: string): boolean => keySet.value.has(key);
  const clear = (): void => select([]);

  function revealCell(key: string, column?: ColumnId): void {
    select([key]);
    revealed.value = { key, column };
  }

  return { keys, current, revealed, has, select, clear, revealCell };
});
