import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { MoreCapacity } from '../../shared/planning/load/more-capacity';
import { useDialogStore } from './dialogs';

interface CapacityQuestion {
  readonly kind: MoreCapacity['kind'];
  /** Exactly this load, by its `loadId`. */
  readonly load?: string;
  /** Or this tool or work centre, with the rest of its group. Without either, the whole plant. */
  readonly near?: string;
  /** The key of a late job that it is meant to help. */
  readonly job?: string;
}

/** What the dialog that tries more capacity starts with. */
export const useCapacityStore = defineStore('capacity', () => {
  const question = shallowRef<CapacityQuestion>({ kind: 'overtime' });

  function open(asked: CapacityQuestion): void {
    question.value = asked;
    useDialogStore().open('capacity');
  }

  return { question, open };
});
