import { shallowRef, watch, type Ref } from 'vue';
import { cellText } from '../../grid/cell-content';
import { matches } from '../../grid/find';
import { useColumnStore } from '../../stores/columns';
import { useRowStore } from '../../stores/rows';
import { useSheetStore } from '../../stores/sheet';

/** Reading every cell of more rows at once would stall the typing. */
const ROWS_AT_ONCE = 500;

/** Keys of the jobs that the grid's filters let through and Find matches. Nothing while neither is in use. */
export function useMatches(): Readonly<Ref<ReadonlySet<string> | undefined>> {
  const rows = useRowStore();
  const columns = useColumnStore();
  const sheet = useSheetStore();
  const found = shallowRef<ReadonlySet<string>>();

  watch(
    () => ({
      text: sheet.findText,
      jobs: sheet.findText || rows.filters.size > 0 ? rows.jobsIn(0, rows.keys.length) : undefined,
      shown: columns.shown,
      source: rows.source,
    }),
    ({ text, jobs, shown, source }, _, onCleanup) => {
      if (!jobs || !text) return void (found.value = jobs && new Set(jobs.map(({ key }) => key)));
      const keys = new Set<string>();
      const search = (from: number): void => {
        for (const job of jobs.slice(from, from + ROWS_AT_ONCE)) {
          if (shown.some(({ id }) => matches(cellText(job, id, source), text))) keys.add(job.key);
        }
        if (from + ROWS_AT_ONCE < jobs.length) next = setTimeout(search, 0, from + ROWS_AT_ONCE);
        else found.value = keys;
      };
      let next = setTimeout(search, 0, 0);
      onCleanup(() => clearTimeout(next));
    },
    { immediate: true },
  );
  return found;
}
