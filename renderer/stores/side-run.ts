import { computed, onScopeDispose, shallowRef, watch, type Ref, type WatchSource } from 'vue';
import { useNoticeStore } from './notices';

type Task<Answer> = (stop: AbortSignal, showMeanwhile: (answer: Answer) => void) => Promise<Answer>;

interface SideRun<Answer> {
  readonly answer: Readonly<Ref<Answer | undefined>>;
  readonly isRunning: Readonly<Ref<boolean>>;
  start(task: Task<Answer>): Promise<void>;
  /** Keeps the best answer so far. */
  stop(): void;
  discard(): void;
}

/** A question to the solver that leaves the project alone. Its answer is dropped when the `question` changes. */
export function useSideRun<Answer>(question: WatchSource | WatchSource[]): SideRun<Answer> {
  const notices = useNoticeStore();
  const answer = shallowRef<Answer>();
  const stopper = shallowRef<AbortController>();

  const stop = (): void => stopper.value?.abort();

  function discard(): void {
    stop();
    stopper.value = answer.value = undefined;
  }

  async function start(task: Task<Answer>): Promise<void> {
    discard();
    const own = (stopper.value = new AbortController());
    const show = (found: Answer): void => {
      if (stopper.value === own) answer.value = found;
    };
    try {
      show(await task(own.signal, show));
    } catch (error) {
      if (stopper.value === own) notices.fail(error);
    } finally {
      if (stopper.value === own) stopper.value = undefined;
    }
  }

  watch([question].flat(), discard, { flush: 'sync' });
  onScopeDispose(stop);
  return { answer, isRunning: computed(() => stopper.value !== undefined), start, stop, discard };
}
