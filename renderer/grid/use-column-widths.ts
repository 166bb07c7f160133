import type { GridApi } from 'ag-grid-community';
import { watch, type Ref } from 'vue';
import { useColumnStore } from '../stores/columns';
import { useProjectStore } from '../stores/project';
import { useRowStore } from '../stores/rows';
import { usePalette } from '../theme/palette';
import { cellText } from './cell-content';
import { ROW_NUMBER_WIDTH } from './column-definitions';
import { fitWidths, naturalWidth } from './column-widths';

const SAMPLED_JOBS = 60;
const SCROLLBAR_WIDTH = 12;

/** Sizes the columns to their content and to the pane. They only ever grow, so that an edit does not shake them. */
export function useColumnWidths(api: Ref<GridApi | undefined>): void {
  const projects = useProjectStore();
  const columns = useColumnStore();
  const rows = useRowStore();
  const widest = new Map<string, number>();

  const pen = document.createElement('canvas').getContext('2d');
  if (pen) pen.font = `13px ${usePalette().value.font}`;
  const measure = (text: string): number => pen?.measureText(text).width ?? 0;

  function resize(): void {
    const stride = Math.ceil(projects.jobs.length / SAMPLED_JOBS);
    const sample = projects.jobs.filter((_, at) => at % stride === 0);
    const natural = columns.shown.map(({ id, title }) => {
      const texts = sample.map((job) => cellText(job, id, rows.source));
      const width = Math.max(widest.get(id) ?? 0, naturalWidth(title, texts, measure));
      widest.set(id, width);
      return width;
    });
    const widths = fitWidths(columns.shown, natural, columns.paneWidth - ROW_NUMBER_WIDTH - SCROLLBAR_WIDTH);
    const changes = columns.shown
      .map(({ id }, at) => ({ key: id, newWidth: widths[at] }))
      .filter(({ key, newWidth }) => api.value?.getColumn(key)?.getActualWidth() !== newWidth);
    if (changes.length > 0) api.value?.setColumnWidths(changes);
  }

  watch([api, () => columns.paneWidth, () => columns.shown, () => projects.jobs, () => rows.source], resize, {
    flush: 'post',
  });
}
