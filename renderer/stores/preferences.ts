import { defineStore } from 'pinia';
import { computed, shallowRef, type WritableComputedRef } from 'vue';
import type { ZodType } from 'zod';
import type { Message, Preferences } from '../../shared/ipc';

type Section = keyof Preferences;

/** What the app remembers apart from any project. */
export const usePreferenceStore = defineStore('preferences', () => {
  const stored = shallowRef<Partial<Preferences>>({});

  function recall<Value>(section: Section, key: string, schema: ZodType<Value>): Value | undefined {
    return schema.safeParse(stored.value[section]?.[key]).data;
  }

  function remember(section: Section, key: string, given: unknown): void {
    const value = JSON.parse(JSON.stringify(given)) as Message<'setPreference'>['value'];
    stored.value = { ...stored.value, [section]: { ...stored.value[section], [key]: value } };
    void window.dueline.invoke('setPreference', { section, key, value });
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
