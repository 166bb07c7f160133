<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Scenario } from '../../shared/project/project';
import ModalDialog from '../controls/ModalDialog.vue';
import { usePlanningStore } from '../stores/planning';
import { useProjectStore } from '../stores/project';
import ScenarioComparison from './ScenarioComparison.vue';
import ScenarioList from './ScenarioList.vue';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const planning = usePlanningStore();

const name = ref('');
const refusal = ref('');
const kept = computed(() => projects.project.scenarios);
const present = computed((): Scenario | undefined => {
  const { plan } = projects.project;
  return plan && !planning.isStale ? { ...projects.project, plan, name: 'Present plan' } : undefined;
});
const isTaken = computed(() => kept.value.some((scenario) => scenario.name === name.value.trim()));

const candidates = computed(() => (present.value ? [...kept.value, present.value] : kept.value));
/** Places among the candidates. Until they are chosen, the first is set against the last. */
const picked = ref<(number | undefined)[]>([]);
const sides = computed(() =>
  [0, candidates.value.length - 1].map((usual, side) => {
    const index = picked.value[side] ?? usual;
    return index < candidates.value.length ? index : usual;
  }),
);
const pair = computed(() => sides.value.map((index) => candidates.value[index]));

function keep(): void {
  const chosen = name.value.trim();
  if (!chosen || !present.value) return;
  projects.edit(`keeping "${chosen}"`, { kind: 'save-scenario', name: chosen });
  name.value = '';
}
</script>

<template>
  <ModalDialog title="Scenarios" :width="kept.length > 0 ? 1080 : 600" @close="emit('close')">
    <div class="stack">
      <p v-if="kept.length === 0" class="muted">
        Keep the present plan under a name. Then try something, such as an overtime Saturday, a rush order or another
        goal, plan again, and compare the two here.
      </p>
      <div class="row">
        <input
          v-model="name"
          size="36"
          aria-label="Name for the present plan"
          placeholder="Name for the present plan"
          :disabled="!present"
          @keydown.enter.prevent="keep"
        />
        <button type="button" class="primary" :disabled="!present || !name.trim()" @click="keep">
          {{ isTaken ? 'Replace scenario' : 'Keep as scenario' }}
        </button>
        <span v-if="!present" class="muted">Press Plan first.</span>
        <span class="late" aria-live="polite">{{ refusal }}</span>
      </div>
      <ScenarioList v-if="kept.length > 0" @adopted="emit('close')" @refused="refusal = $event" />
      <template v-if="candidates.length > 1">
        <div class="row">
          <label v-for="(word, side) in ['Compare', 'with']" :key="word" class="row">
            {{ word }}
            <select :value="sides[side]" @change="picked[side] = ($event.target as HTMLSelectElement).selectedIndex">
              <option v-for="(candidate, index) in candidates" :key="index" :value="index">{{ candidate.name }}</option>
            </select>
          </label>
        </div>
        <ScenarioComparison v-if="!pair[0].plan.zone === !pair[1].plan.zone" :a="pair[0]" :b="pair[1]" />
        <p v-else class="callout">
          One of these plans has dates and the other bare numbers, so they cannot be compared.
        </p>
      </template>
    </div>
  </ModalDialog>
</template>
