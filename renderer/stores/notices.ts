import { defineStore } from 'pinia';
import { shallowRef, watch, type WatchSource } from 'vue';
import { messageOf } from '../background/error-message';

interface Notice {
  readonly id: number;
  readonly text: string;
  readonly isError: boolean;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

const FADE_MILLISECONDS = 6000;
const MOST_SHOWN = 3;

/** Short messages in the corner of the window. News fades; an error stays until it is dismissed. */
export const useNoticeStore = defineStore('notices', () => {
  const notices = shallowRef<readonly Notice[]>([]);
  let nextId = 0;

  function show(notice: Omit<Notice, 'id'>): number {
    const others = notices.value.filter(({ text, isError }) => isError && text !== notice.text);
    notices.value = [...others, { ...notice, id: ++nextId }].slice(-MOST_SHOWN);
    return nextId;
  }

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id);
  }

  /** News about a `subject` goes as soon as that changes. */
  function tell(text: string, action?: Notice['action'], subject?: WatchSource): void {
    const id = show({ text, action, isError: false });
    const unwatch = subject && watch(subject, () => dismiss(id));
    setTimeout(() => {
      unwatch?.();
      dismiss(id);
    }, FADE_MILLISECONDS);
  }

  function fail(cause: unknown): void {
    show({ text: messageOf(cause), isError: true });
  }

  return { notices, tell, fail, dismiss };
});
