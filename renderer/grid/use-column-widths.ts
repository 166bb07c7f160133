import type { GridApi } from 'ag-grid-community';
import { computed, watch, type Ref } from 'vue';
import type { Job } from '../../shared/project/project';
import { formatLateness } from '../format/locale';
import { useColumnStore } from '../stores/columns';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { usePalette } from '../theme/palette';
import { shownText } from './cell-content';
import { ROW_NUMBER_WIDTH } from './column-definitions';
import { fitWidths, naturalWidth, resultsToPin } from './column-widths';
import { isResult, type SheetColumn } from './columns';

const SAMPLED_JOBS = 60;
const SCROLLBAR_WIDTH = 12;
/** In hours: 88 h 48 min, as wide as a lateness gets before it drops its minutes. */
const WIDE_LATENESS = 88.8;

/** Sizes the columns to their content and to the pane. They only ever grow, so that an edit does not shake them.
 * Returns the widths of the columns on show. */
export function useColumnWidths(api: Ref<GridApi | undefined>): () => number[] {
  const projects = useProjectStore();
  const columns = useColumnStore();
  const rows = useRowStore();
  const widest = new Map<string, number>();

  const pen = document.createElement('canvas').getContext('2d');
  const { font } = usePalette().value;
  const measure = (text: string): number => pen?.measureText(text).width ?? 0;

  /** The sample may miss the widest lateness, and that is the one that the planner looks for. */
  function widestLatenesses(): string[] {
    const { plan } = rows.source;
    const lengths = [plan?.figures.worstLateness ?? 0, ...(plan?.zone ? [WIDE_LATENESS] : [])];
    return lengths.map((length) => formatLateness(length, plan?.zone));
  }

  function widthOf({ id, title }: SheetColumn, sample: readonly Job[]): number {
    const isBold = isResult(id) && id.endsWith('lateness');
    if (pen) pen.font = `${isBold ? 600 : 400} 13px ${font}`;
    const texts = [
      ...sample.map((job) => shownText(job, id, rows.source)),
      ...(isBold ? widestLatenesses() : []),
      ...(id === 'result:machine' ? (rows.source.plan?.machines ?? []) : []),
    ];
    const width = Math.max(widest.get(id) ?? 0, naturalWidth(title, texts, measure));
    widest.set(id, width);
    return width;
  }

  /** Each column is measured once for the same jobs and plan. */
  const measurer = computed(() => {
    const stride = Math.ceil(projects.jobs.length / SAMPLED_JOBS);
    // New jobs are at the end, and a promised one has a longer date than the others.
    const sample = projects.jobs.filter((_, at, all) => at % stride === 0 || at === all.length - 1);
    return { sample, source: rows.source, known: new Map<string, number>() };
  });

  function measureColumns(): { natural: number[]; room: number } {
    const { sample, known } = measurer.value;
    for (const column of columns.shown) if (!known.has(column.id)) known.set(column.id, widthOf(column, sample));
    const natural = columns.shown.map(({ id }) => known.get(id) ?? 0);
    return { natural, room: columns.paneWidth - ROW_NUMBER_WIDTH - SCROLLBAR_WIDTH };
  }

  function fitted(): number[] {
    const { natural, room } = measureColumns();
    return fitWidths(columns.shown, natural, room);
  }

  function pinResults(): void {
    if (!columns.shown.some(({ id }) => isResult(id))) return;
    const { natural, room } = measureColumns();
    columns.pin(resultsToPin(columns.shown, natural, room));
  }

  function resize(): void {
    const widths = fitted();
    const changes = columns.shown
      .map(({ id }, at) => ({ key: id, newWidth: widths[at] }))
      .filter(({ key, newWidth }) => api.value?.getColumn(key)?.getActualWidth() !== newWidth);
    if (changes.length > 0) api.value?.setColumnWidths(changes);
  }

  const sources = [api, () => columns.paneWidth, () => columns.shown, () => projects.jobs, () => rows.source];
  // Before the grid takes its columns, so that it builds them once.
  watch(sources, pinResults);
  watch(sources, resize, { flush: 'post' });
  return fitted;
}
