<script setup lang="ts">
import { computed } from 'vue';
import type { Plan } from '../../shared/project/plan';
import { columnTitle } from '../../shared/tables/cells/column-titles';
import { machineName } from '../format/plan-words';
import { PAPERS, usePrintingStore } from '../stores/printing';

const props = defineProps<{ plan: Plan }>();
const printing = usePrintingStore();

const machines = computed({
  get: () => [...(printing.options.machines ?? props.plan.machines)],
  // With all of them ticked, a work centre that is added later is listed too.
  set: (ticked) =>
    printing.choose({ machines: props.plan.machines.every((one) => ticked.includes(one)) ? undefined : ticked }),
});
const hasAll = computed({
  get: () => printing.options.machines === undefined,
  set: (ticked) => printing.choose({ machines: ticked ? undefined : [] }),
});
const columns = computed({
  get: () => [...printing.options.columns],
  set: (ticked) => printing.choose({ columns: ticked }),
});

function chooseDay(edge: 'from' | 'to', event: Event): void {
  printing.choose({ [edge]: (event.target as HTMLInputElement).value || undefined });
}
</script>

<template>
  <div class="choices">
    <fieldset v-if="plan.machines.length > 1">
      <legend>Work centres</legend>
      <label v-if="plan.machines.length > 3" class="check muted"
        ><input v-model="hasAll" type="checkbox" />All of them</label
      >
      <div class="machines">
        <label v-for="machine in plan.machines" :key="machine" class="check">
          <input v-model="machines" type="checkbox" :value="machine" />{{ machineName(machine) }}
        </label>
      </div>
    </fieldset>
    <div class="stack">
      <fieldset v-if="plan.zone" class="pairs">
        <legend>Days</legend>
        <label>From<input type="date" :value="printing.options.from" @input="chooseDay('from', $event)" /></label>
        <label>To<input type="date" :value="printing.options.to" @input="chooseDay('to', $event)" /></label>
      </fieldset>
      <fieldset>
        <legend>Paper</legend>
        <label v-for="paper in PAPERS" :key="paper" class="check">
          <input v-model="printing.paper" type="radio" :value="paper" />{{ paper }}
        </label>
      </fieldset>
    </div>
    <fieldset>
      <legend>Columns</legend>
      <label v-for="column in printing.columnChoices" :key="column" class="check">
        <input v-model="columns" type="checkbox" :value="column" />{{ columnTitle(column) }}
      </label>
      <label class="check"><input v-model="printing.barcodes" type="checkbox" />Barcode</label>
    </fieldset>
  </div>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
  gap: var(--space-3) var(--space-5);
}

.machines {
  max-height: 300px;
  overflow-y: auto;
}

.check {
  min-height: 24px;
  overflow-wrap: anywhere;
}

.pairs label {
  display: grid;
  grid-template-columns: 42px minmax(0, 1fr);
  align-items: center;
  margin-bottom: var(--space-1);
}
</style>
