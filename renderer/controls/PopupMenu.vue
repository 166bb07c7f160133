<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import type { MenuItem } from './menu-item';

const props = defineProps<{ label: string; items: readonly MenuItem[]; x: number; y: number }>();
const emit = defineEmits<{ close: [] }>();

const MARGIN = 8;
const menu = useTemplateRef('menu');
const opener = document.activeElement;
const place = ref({ left: '0', top: '0' });
const hasChecks = computed(() => props.items.some((item) => item.checked !== undefined));

const enabledButtons = (): HTMLElement[] => [...(menu.value?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];

onMounted(() => {
  if (!menu.value) return;
  const fit = (wanted: number, room: number): string => `${Math.max(MARGIN, Math.min(wanted, room - MARGIN))}px`;
  place.value = {
    left: fit(props.x, innerWidth - menu.value.offsetWidth),
    top: fit(props.y, innerHeight - menu.value.offsetHeight),
  };
  (enabledButtons()[0] ?? menu.value).focus();
});

function close(): void {
  if (opener instanceof HTMLElement) opener.focus();
  emit('close');
}

function choose(item: MenuItem): void {
  close();
  item.run();
}

function onKey(event: KeyboardEvent): void {
  const buttons = enabledButtons();
  const at = buttons.findIndex((button) => button === document.activeElement);
  const targets: Partial<Record<string, number>> = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 };
  const target = targets[event.key];
  if (target !== undefined) buttons.at(target % buttons.length)?.focus();
  else if (event.key === 'Escape' || event.key === 'Tab') close();
  else return;
  event.preventDefault();
}
</script>

<template>
  <div class="cover" @mousedown.self.prevent="close" @contextmenu.prevent>
    <div ref="menu" role="menu" tabindex="-1" :aria-label="label" :style="place" @keydown.stop="onKey">
      <template v-for="item in items" :key="item.label">
        <hr v-if="item.startsGroup" />
        <button
          type="button"
          :role="item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'"
          :aria-checked="item.checked"
          :disabled="item.disabled"
          @mousemove="($event.currentTarget as HTMLElement).focus()"
          @click="choose(item)"
        >
          <Check v-if="hasChecks" :style="{ visibility: item.checked ? 'visible' : 'hidden' }" />
          <span class="spacer">{{ item.label }}</span>
          <span v-if="item.hint" class="muted hint" aria-hidden="true">{{ item.hint }}</span>
        </button>
      </template>
    </div>
  </div>
</template>

<style scoped>
.cover {
  position: fixed;
  z-index: 20;
  inset: 0;
}

[role='menu'] {
  position: absolute;
  display: flex;
  flex-direction: column;
  width: max-content;
  min-width: 200px;
  max-height: calc(100vh - 16px);
  padding: var(--space-1);
  overflow: auto;
  border-radius: var(--radius-large);
  outline: 0;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: var(--text);
}

button {
  padding: 0 10px;
  border: 0;
  outline: 0;
  background: none;
  font-weight: 400;
  text-align: start;
}

button:focus {
  background: var(--accent-soft);
}

hr {
  margin: var(--space-1) 0;
  border: 0;
  border-top: 1px solid var(--border);
}

.hint {
  margin-left: var(--space-5);
  font-size: var(--font-small);
}
</style>
