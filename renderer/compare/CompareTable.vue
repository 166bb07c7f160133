<script setup lang="ts">
import type { ComparedMethod } from '../../shared/planning/compare/compare-methods';
import { describeQuality, planQuality } from '../../shared/words/quality';
import type { Plan } from '../../shared/project/plan';
import { formatCost, formatNumber } from '../format/locale';
import { formatCostChange } from '../format/plan-words';
import { useProjectStore } from '../stores/project';

defineProps<{ rows: readonly ComparedMethod[]; canAdopt: boolean }>();
const projects = useProjectStore();

function distance({ aboveBest, percentAboveBest, plan }: ComparedMethod): string {
  if (aboveBest === undefined) return '';
  if (aboveBest === 0) return 'Best';
  if (percentAboveBest === undefined) return formatCostChange(aboveBest, plan);
  return `+${formatNumber(percentAboveBest, percentAboveBest < 1 ? 3 : percentAboveBest < 100 ? 1 : 0)} %`;
}

function proof(plan: Plan): string {
  const quality = planQuality(plan);
  if (quality.kind === 'percent') return `Within ${formatNumber(Math.ceil(quality.percent * 10) / 10)} %`;
  if (quality.kind === 'difference') return 'Not proven';
  return quality.kind === 'optimal' ? 'Proven best' : 'Found no plan';
}

function adopt({ title, plan }: ComparedMethod): void {
  projects.edit(`adopting the plan of "${title}"`, { kind: 'adopt-plan', plan });
}
</script>

<template>
  <table class="data" aria-label="Methods">
    <thead>
      <tr>
        <th>Method</th>
        <th class="number">Cost</th>
        <th class="number">From best</th>
        <th class="number">On time</th>
        <th>Proof</th>
        <th class="number">Time</th>
        <th><span class="visually-hidden">Adopt</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows" :key="row.name">
        <th scope="row" :title="row.title">
          {{ row.title }} <span class="muted name">{{ row.name }}</span>
        </th>
        <td class="number">{{ row.aboveBest === undefined ? '' : formatCost(row.plan.cost, row.plan) }}</td>
        <td class="number" :class="{ good: row.aboveBest === 0 }">{{ distance(row) }}</td>
        <td class="number">{{ row.aboveBest === undefined ? '' : formatNumber(row.plan.figures.onTime) }}</td>
        <td :class="row.plan.verdict.status === 'optimal' ? 'good' : 'muted'" :title="describeQuality(row.plan)">
          {{ proof(row.plan) }}
        </td>
        <td class="number">
          {{ row.plan.seconds < 0.01 ? `< ${formatNumber(0.01)}` : formatNumber(row.plan.seconds) }} s
        </td>
        <td class="action">
          <span v-if="row.plan === projects.project.plan" class="badge good">In use</span>
          <button
            v-else-if="row.aboveBest !== undefined"
            :aria-label="`Adopt ${row.name}`"
            :disabled="!canAdopt"
            @click="adopt(row)"
          >
            Adopt
          </button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table.data :is(th, td) {
  height: 30px;
  padding-block: 0;
  white-space: nowrap;
}

tbody th {
  width: 100%;
  max-width: 0;
  overflow: hidden;
  font-weight: 400;
  text-overflow: ellipsis;
}

.name {
  font-size: var(--font-small);
}

table.data td.action {
  text-align: center;
}

button {
  min-height: 24px;
}
</style>
