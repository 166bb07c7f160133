import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

export type DialogName =
  | 'calendar'
  | 'changeovers'
  | 'next-morning'
  | 'promise'
  | 'due-dates'
  | 'scenarios'
  | 'print'
  | 'settings'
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
  const question = shallowRef<Question & { readonly answer: (isConfirmed: boolean) => void }>();

  function open(name: DialogName): void {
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

  return { current, question, open, close, confirm };
});
