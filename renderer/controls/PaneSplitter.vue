<script setup lang="ts">
/** The bar before a pane. Its model is that pane's share of the parent, in per cent. */
const props = defineProps<{ label: string; orientation: 'horizontal' | 'vertical'; min: number; max: number }>();
const share = defineModel<number>({ required: true });

const KEY_STEP = 2;

function setShare(wanted: number): void {
  share.value = Math.round(Math.min(props.max, Math.max(props.min, wanted)) * 10) / 10;
}

function drag(event: PointerEvent): void {
  const bar = event.currentTarget as HTMLElement;
  if (event.type === 'pointerdown') return bar.setPointerCapture(event.pointerId);
  if (!bar.hasPointerCapture(event.pointerId) || !bar.parentElement) return;
  const box = bar.parentElement.getBoundingClientRect();
  const isVertical = props.orientation === 'vertical';
  setShare(100 * (isVertical ? (box.right - event.clientX) / box.width : (box.bottom - event.clientY) / box.height));
}
</script>

<template>
  <div
    role="separator"
    tabindex="0"
    :class="orientation"
    :aria-label="label"
    :aria-orientation="orientation"
    :aria-valuenow="share"
    :aria-valuemin="min"
    :aria-valuemax="max"
    @pointerdown.prevent="drag"
    @pointermove="drag"
    @keydown.up.left.prevent="setShare(share + KEY_STEP)"
    @keydown.down.right.prevent="setShare(share - KEY_STEP)"
  />
</template>

<style scoped>
div {
  flex: 0 0 var(--space-2);
  border: 3px solid transparent;
  outline: 0;
  background-clip: padding-box;
  touch-action: none;
}

div:hover,
div:focus-visible {
  background-color: var(--accent);
}

.horizontal {
  cursor: row-resize;
}

.vertical {
  cursor: col-resize;
}
</style>
