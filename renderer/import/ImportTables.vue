<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { ImportResult } from '../../shared/tables/import/import-result';
import { useImportStore } from '../stores/import';
import { useProjectStore } from '../stores/project';
import ImportDefaults from './ImportDefaults.vue';
import ImportPreview from './ImportPreview.vue';
import JoinedJobs from './JoinedJobs.vue';

const { result } = defineProps<{ result: ImportResult }>();

const imports = useImportStore();
const projects = useProjectStore();

const chosen = shallowRef('Orders');
const views = computed(() => [
  'Orders',
  ...(result.joins?.routingTable ? ['Routings'] : []),
  ...(result.joins?.part ? ['Joined jobs'] : []),
]);
const shown = computed(() => (views.value.includes(chosen.value) ? chosen.value : 'Orders'));
</script>

<template>
  <div v-if="views.length > 1" class="row" role="group" aria-label="Table shown">
    <button
      v-for="view in views"
      :key="view"
      type="button"
      class="quiet"
      :aria-pressed="view === shown"
      @click="chosen = view"
    >
      {{ view }}
    </button>
  </div>
  <JoinedJobs v-if="shown === 'Joined jobs'" :result="result" />
  <ImportPreview
    v-else-if="shown === 'Routings' && result.joins?.routingTable"
    :result="result.joins.routingTable"
    :answers="imports.answers.routings ?? {}"
    :part="result.joins.routingTable.part"
    offers-part
    @answer="imports.setAnswers({ ...imports.answers, routings: $event })"
  />
  <template v-else>
    <ImportPreview
      :result="result"
      :answers="imports.answers"
      :part="result.joins?.part"
      :offers-part="views.length > 1 || projects.project.routings !== undefined"
      @answer="imports.setAnswers"
    />
    <ImportDefaults />
  </template>
</template>
