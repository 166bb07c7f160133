import { computed, onBeforeUnmount, onMounted, shallowRef, type ComputedRef, type Ref } from 'vue';

interface VisibleRows {
  /** The rows to draw are those from `first` up to, but not including, `end`. */
  readonly range: ComputedRef<{ first: number; end: number }>;
  readonly pageRows: ComputedRef<number>;
  reveal(row: number): void;
}

const SPARE_ROWS = 3;

/** For a long list of equally high rows under one sticky header row: only those in sight are drawn. */
export function useVisibleRows(
  frame: Readonly<Ref<HTMLElement | null>>,
  count: () => number,
  rowHeight: number,
): VisibleRows {
  const top = shallowRef(0);
  const pageRows = shallowRef(0);

  function measure(): void {
    top.value = Math.floor((frame.value?.scrollTop ?? 0) / rowHeight);
    pageRows.value = Math.max(1, Math.floor((frame.value?.clientHeight ?? 0) / rowHeight) - 1);
  }

  const observer = new ResizeObserver(measure);
  onMounted(() => {
    if (frame.value) observer.observe(frame.value);
    frame.value?.addEventListener('scroll', measure);
  });
  onBeforeUnmount(() => observer.disconnect());

  function reveal(row: number): void {
    if (!frame.value || row < 0) return;
    const { scrollTop, clientHeight } = frame.value;
    frame.value.scrollTop = Math.min(row * rowHeight, Math.max(scrollTop, (row + 2) * rowHeight - clientHeight));
    measure();
  }

  const range = computed(() => {
    const end = Math.min(count(), top.value + pageRows.value + SPARE_ROWS);
    return { first: Math.max(0, end - pageRows.value - 2 * SPARE_ROWS), end };
  });
  return { range, pageRows: computed(() => pageRows.value), reveal };
}
