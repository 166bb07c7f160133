import type { GridApi } from 'ag-grid-community';
import { watch, type Ref } from 'vue';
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

/** Sizes the columns to their content and to the pane. They only ever grow, so that an edit does not shake them. */
export function useColumnWidths(api: Ref<GridApi | undefined>): void {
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
    const texts = [...sample.map((job) => shownText(job, id, rows.source)), ...(isBold ? widestLatenesses() : [])];
    const width = Math.max(widest.get(id) ?? 0, naturalWidth(title, texts, measure));
    widest.set(id, width);
    return width;
  }

  function resize(): void {
    const stride = Math.ceil(projects.jobs.length / SAMPLED_JOBS);
    const sample = projects.jobs.filter((_, at) => at % stride === 0);
    const { shown } = columns;
    const natural = shown.map((column) => widthOf(column, sample));
    const room = columns.paneWidth - ROW_NUMBER_WIDTH - SCROLLBAR_WIDTH;
    if (rows.source.plan) columns.pin(resultsToPin(shown, natural, room));
    // Other pins make other columns, and those are sized once the grid has them.
    if (columns.shown !== shown) return;
    const widths = fitWidths(shown, natural, room);
    const changes = shown
      .map(({ id }, at) => ({ key: id, newWidth: widths[at] }))
      .filter(({ key, newWidth }) => api.value?.getColumn(key)?.getActualWidth() !== newWidth);
    if (changes.length > 0) api.value?.setColumnWidths(changes);
  }

  watch([api, () => columns.paneWidth, () => columns.shown, () => projects.jobs, () => rows.source], resize, {
    flush: 'post',
  });
}
