import { computed, ref, type Ref } from 'vue';

/** The part of a long list of bars that a chart shows, moved by a `PanBar`. */
interface Stretch {
  readonly position: Ref<number>;
  readonly shownShare: Readonly<Ref<number>>;
  of<Item>(items: readonly Item[]): Item[];
  reveal(index: number): void;
}

export function useStretch(length: () => number, mostShown: () => number): Stretch {
  const position = ref(0);
  const hidden = computed(() => Math.max(0, length() - mostShown()));
  const first = computed(() => Math.round(position.value * hidden.value));

  function reveal(index: number): void {
    if (index < 0 || (index >= first.value && index < first.value + mostShown())) return;
    position.value = Math.max(0, Math.min(1, (index - mostShown() / 2) / hidden.value));
  }

  return {
    position,
    shownShare: computed(() => Math.min(1, mostShown() / length())),
    of: (items) => items.slice(first.value, first.value + mostShown()),
    reveal,
  };
}
