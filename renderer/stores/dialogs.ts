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
  /** A second way to go on, such as "Don't save". */
  readonly otherLabel?: string;
  readonly danger?: boolean;
}

export type Answer = 'confirm' | 'other' | 'cancel';

export const useDialogStore = defineStore('dialogs', () => {
  const current = shallowRef<DialogName>();
  const question = shallowRef<Question & { readonly answer: (answer: Answer) => void }>();

  function open(name: DialogName): void {
    current.value = name;
  }

  function close(): void {
    current.value = undefined;
  }

  async function ask(asked: Question): Promise<Answer> {
    question.value?.answer('cancel');
    return new Promise((resolve) => {
      const answer = (given: Answer): void => {
        question.value = undefined;
        resolve(given);
      };
      question.value = { ...asked, answer };
    });
  }

  const confirm = async (asked: Question): Promise<boolean> => (await ask(asked)) === 'confirm';

  return { current, question, open, close, ask, confirm };
});
