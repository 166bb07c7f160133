import { defineStore } from 'pinia';
import { computed, shallowRef, type WritableComputedRef } from 'vue';
import type { ZodType } from 'zod';
import type { Message, Preferences } from '../../shared/ipc';

type Section = keyof Preferences;

/** Waiting this long turns a splitter's drag into one write. */
const WRITE_DELAY_MILLISECONDS = 200;

/** What the app remembers apart from any project. */
export const usePreferenceStore = defineStore('preferences', () => {
  const stored = shallowRef<Partial<Preferences>>({});
  const pendingWrites = new Map<string, number>();

  function recall<Value>(section: Section, key: string, schema: ZodType<Value>): Value | undefined {
    return schema.safeParse(stored.value[section]?.[key]).data;
  }

  function remember(section: Section, key: string, given: unknown): void {
    const value = JSON.parse(JSON.stringify(given)) as Message<'setPreference'>['value'];
    stored.value = { ...stored.value, [section]: { ...stored.value[section], [key]: value } };
    const write = (): void => void window.dueline.invoke('setPreference', { section, key, value });
    clearTimeout(pendingWrites.get(section + key));
    pendingWrites.set(section + key, window.setTimeout(write, WRITE_DELAY_MILLISECONDS));
  }

  function preference<Value>(
    section: Section,
    key: string,
    schema: ZodType<Value>,
    fallback: Value,
  ): WritableComputedRef<Value> {
    return computed({
      get: () => recall(section, key, schema) ?? fallback,
      set: (value) => remember(section, key, value),
    });
  }

  return { stored, recall, remember, preference };
});
