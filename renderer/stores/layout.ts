import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { z } from 'zod';
import { usePreferenceStore } from './preferences';

export type View = 'gantt' | 'orders' | 'deviation' | 'load' | 'dispatch' | 'compare';

const SHARE = z.number().min(10).max(90);

export const useLayoutStore = defineStore('layout', () => {
  const { preference } = usePreferenceStore();
  return {
    view: shallowRef<View>('gantt'),
    isViewMaximised: shallowRef(false),
    viewShare: preference('splitters', 'views', SHARE, 48),
    inspectorShare: preference('splitters', 'inspector', SHARE, 21),
  };
});
