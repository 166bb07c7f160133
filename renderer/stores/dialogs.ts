import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

export type DialogName =
  | 'work-centres'
  | 'calendar'
  | 'changeovers'
  | 'next-morning'
  | 'promise'
  | 'capacity'
  | 'due-dates'
  | 'scenarios'
  | 'print'
  | 'settings'
  | 'priorities'
  | 'columns'
  | 'shortcuts';

interface Question {
  readonly title: string;
  readonly message: string;
  readonly confirmLabel: string;
  readonly danger?: boolean;
}

export const useDialogStore = defineStore('dialogs', () => {
  const current = shallowRef<DialogName>();
  /** The work centre on which the dialog opens. */
  const subject = shallowRef<string>();
  const question = shallowRef<Question & { readonly answer: (isConfirmed: boolean) => void }>();

  function open(name: DialogName, workCentre?: string): void {
    subject.value = workCentre;
    current.value = name;
  }

  function close(): void {
    current.value = undefined;
  }

  function confirm(asked: Question): Promise<boolean> {
    question.value?.answer(false);
    return new Promise((resolve) => {
      const answer = (isConfirmed: boolean): void => {
        question.value = undefined;
        resolve(isConfirmed);
      };
      question.value = { ...asked, answer };
    });
  }

  return { current, subject, question, open, close, confirm };
});
