<script setup lang="ts">
import { Focus, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed } from 'vue';
import type { Colouring } from '../../shared/charts/gantt/layout/scene';
import { linksOf } from '../../shared/charts/plan-links';
import type { Plan } from '../../shared/project/plan';
import type { MenuItem } from '../controls/menu-item';
import MenuButton from '../controls/MenuButton.vue';
import { useViewsStore } from '../stores/views';
import { ZOOM_STEP } from './input/use-keys';

const props = defineProps<{ plan: Plan; colouring: Colouring | undefined; isWhole: boolean; hasSelection: boolean }>();
defineEmits<{ zoom: [factor: number]; zoomOnSelection: []; fit: [] }>();
const views = useViewsStore();

const hasOrders = computed(() => linksOf(props.plan).hasOrders);
const colourItem = (colouring: Colouring, isPossible: boolean): MenuItem => ({
  label: `Colour by ${colouring}`,
  checked: props.colouring === colouring,
  disabled: !isPossible,
  run: () => (views.colouring = colouring),
});
const items = computed((): MenuItem[] => [
  colourItem('lateness', true),
  colourItem('family', views.families.length > 0),
  colourItem('order', hasOrders.value),
  {
    label: 'Fold closed time',
    checked: views.foldsClosedTime && !!props.plan.zone,
    disabled: !props.plan.zone,
    startsGroup: true,
    run: () => (views.foldsClosedTime = !views.foldsClosedTime),
  },
]);
</script>

<template>
  <select v-if="hasOrders" v-model="views.rowsBy" aria-label="Rows">
    <option value="machine">By work centre</option>
    <option value="order">By order</option>
  </select>
  <MenuButton label="View" :items="items" />
  <button
    class="icon"
    aria-label="Zoom out"
    title="Zoom out (−)"
    :disabled="isWhole"
    @click="$emit('zoom', 1 / ZOOM_STEP)"
  >
    <ZoomOut />
  </button>
  <button class="icon" aria-label="Zoom in" title="Zoom in (+)" @click="$emit('zoom', ZOOM_STEP)"><ZoomIn /></button>
  <button
    class="icon"
    aria-label="Zoom on the selection"
    title="Zoom on the selection (Z)"
    :disabled="!hasSelection"
    @click="$emit('zoomOnSelection')"
  >
    <Focus />
  </button>
  <button class="quiet" title="Show the whole plan (0)" :disabled="isWhole" @click="$emit('fit')">Fit</button>
</template>
