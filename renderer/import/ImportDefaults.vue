<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { COLUMNS, type Column } from '../../shared/project/project';
import { COLUMN_TITLES } from '../../shared/tables/cells/column-titles';
import { useImportStore } from '../stores/import';

const imports = useImportStore();
const column = shallowRef<Column>('time_per_piece');
const text = shallowRef('');

const given = computed(() => COLUMNS.filter((name) => imports.answers.defaults?.[name] !== undefined));

function add(): void {
  if (!text.value.trim()) return;
  void imports.answer({ defaults: { [column.value]: text.value } });
  text.value = '';
}

function remove(name: Column): void {
  const kept = Object.entries(imports.answers.defaults ?? {}).filter(([other]) => other !== name);
  void imports.setAnswers({ ...imports.answers, defaults: Object.fromEntries(kept) });
}
</script>

<template>
  <div class="row defaults">
    <span class="muted">Where the file gives no</span>
    <select v-model="column" aria-label="Column to fill in">
      <option v-for="name in COLUMNS.slice(1)" :key="name" :value="name">{{ COLUMN_TITLES[name] }}</option>
    </select>
    <span class="muted">use</span>
    <input v-model="text" size="12" aria-label="Value to fill in" @keydown.enter.prevent="add" />
    <button type="button" :disabled="!text.trim()" @click="add">Fill in</button>
    <button v-for="name in given" :key="name" type="button" class="badge" title="Remove" @click="remove(name)">
      {{ COLUMN_TITLES[name] }}: {{ imports.answers.defaults?.[name] }}<X />
    </button>
  </div>
</template>

<style scoped>
.defaults {
  flex-wrap: wrap;
}
</style>
