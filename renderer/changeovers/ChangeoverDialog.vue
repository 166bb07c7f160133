<script setup lang="ts">
import { computed, ref } from 'vue';
import { isSameData } from '../../shared/project/canonical-json';
import { withField } from '../../shared/project/cell-value';
import type { ChangeoverTable } from '../../shared/project/project';
import { groupNames, workCentreNames } from '../../shared/project/work-centres';
import { importChangeovers } from '../../shared/tables/import/changeovers/import-changeovers';
import ModalDialog from '../controls/ModalDialog.vue';
import SideList from '../controls/SideList.vue';
import { machineName } from '../format/plan-words';
import { useProjectStore } from '../stores/project';
import { useViewsStore } from '../stores/views';
import {
  firstFault,
  inMinutes,
  spanText,
  tableOf,
  tablesOf,
  whyUnread,
  type Scope,
  type Tables,
} from './changeover-draft';
import { familiesOn, scopesOf, widerScopes } from './changeover-scopes';
import ChangeoverMatrix from './ChangeoverMatrix.vue';

const emit = defineEmits<{ close: [] }>();
const projects = useProjectStore();
const views = useViewsStore();
const notation = inMinutes(projects.notation);
const shop = projects.project;
const present = shop.changeovers;

const families = ref(views.families);
const tables = ref<Tables>(new Map());
const scope = ref<Scope>();
const showsAllFamilies = ref(false);
const otherwise = ref(present?.otherwise ? spanText(present.otherwise, notation) : '');
const setUpFor = ref(present?.setUpFor);
const setUpText = computed(() =>
  Object.entries(setUpFor.value ?? {})
    .flatMap(([machine, family]) => (family ? (machine ? `${machine} for ${family}` : family) : []))
    .join(', '),
);
const fileMessages = ref<readonly string[]>([]);
const fault = computed(() => firstFault(tables.value, otherwise.value, notation));

/** Tables for other work centres stay. One that names no work centre goes where the planner is looking. */
function fillFrom(table: ChangeoverTable): void {
  const ruled = table.rules?.flatMap(({ from, to }) => (from === undefined ? to : [from, to])) ?? [];
  families.value = [...new Set([...table.families, ...ruled, ...families.value])];
  const read = tablesOf(table, notation);
  for (const [machine, texts] of read) tables.value.set(read.size === 1 ? (machine ?? scope.value) : machine, texts);
  if (!read.has(undefined) && !read.has(scope.value)) [scope.value] = read.keys();
}
if (present) fillFrom(present);

const typedTable = (): ChangeoverTable | undefined => tableOf(families.value, tables.value, otherwise.value, notation);
const untouched = typedTable();

const titleOf = (one: Scope): string => (one === undefined ? 'All work centres' : machineName(one));
const hasTimes = (one: Scope): boolean => [...(tables.value.get(one)?.values() ?? [])].some((text) => text.trim());
const knownScopes = scopesOf(shop, tables.value);
const choices = computed(() =>
  [...new Set([...knownScopes, ...tables.value.keys()])].map((value) => ({
    value,
    label: titleOf(value),
    badge: value !== undefined && hasTimes(value) ? 'own' : '',
  })),
);
const wider = computed(() => widerScopes(shop, scope.value));

const ownFamilies = computed(() => {
  const own = scope.value === undefined ? undefined : familiesOn(shop, scope.value, tables.value);
  return families.value.filter((family) => own?.has(family) ?? true);
});
const hidesFamilies = computed(() => ownFamilies.value.length > 0 && ownFamilies.value.length < families.value.length);

function type(cell: string, text: string): void {
  if (!tables.value.has(scope.value)) tables.value.set(scope.value, new Map());
  tables.value.get(scope.value)?.set(cell, text);
}

async function importFile(): Promise<void> {
  const file = await window.dueline.invoke('chooseTable');
  if (!file) return;
  const source = { name: file.fileName, bytes: file.bytes };
  const { table, problems, notices } = importChangeovers(source, {
    kind: notation.kind,
    durationUnit: 'min',
    audience: 'window',
    families: families.value,
    machines: [...groupNames(shop), ...workCentreNames(shop)],
  });
  fileMessages.value = [...problems.map((problem) => problem.message), ...notices];
  if (table) fillFrom(table);
}

function clear(): void {
  tables.value.get(scope.value)?.clear();
  if (scope.value === undefined) otherwise.value = '';
}

function save(): void {
  const typed = typedTable();
  // The same times in another form would make the plan look out of date.
  const isUntouched = isSameData(typed, untouched) && typed?.families.length === present?.families.length;
  const table = isUntouched ? present : typed;
  const setUp = table && withField(table, 'setUpFor', { ...setUpFor.value });
  const changeovers = setUp && withField(setUp, 'timeLeft', setUpFor.value && present?.timeLeft);
  projects.edit('the change of changeovers', { kind: 'set-changeovers', changeovers });
  emit('close');
}
</script>

<template>
  <ModalDialog
    title="Changeovers"
    :width="Math.max(620, 200 + families.length * 84) + (choices.length > 1 ? 186 : 0)"
    submit-label="Save changeovers"
    :submit-disabled="!!fault"
    @close="emit('close')"
    @submit="save"
  >
    <div class="stack">
      <p v-if="families.length === 0" class="callout">
        No job has a family yet. Fill in the Family column of the job table, then enter the times between families here.
      </p>
      <div v-else class="tables" :class="{ several: choices.length > 1 }">
        <SideList
          v-if="choices.length > 1"
          label="Changeovers of"
          :choices="choices"
          :chosen="scope"
          @choose="scope = $event"
        />
        <div class="stack spacer">
          <p class="muted">
            The time{{ projects.zone ? ', in minutes,' : '' }} to go from one family to the next{{
              scope ? ` on ${scope}` : ''
            }}. <kbd>x</kbd> forbids a change. You can paste a block of cells from a spreadsheet.
          </p>
          <ChangeoverMatrix
            :families="hidesFamilies && !showsAllFamilies ? ownFamilies : families"
            :texts="tables.get(scope)"
            :wider="wider.map((one) => tables.get(one))"
            :otherwise="otherwise"
            :notation="notation"
            @type="type"
          />
          <p v-if="scope === undefined" class="row">
            <label for="otherwise">Empty cells take</label>
            <input
              id="otherwise"
              v-model="otherwise"
              size="6"
              class="number"
              placeholder="0"
              :aria-invalid="!!whyUnread(otherwise, notation)"
            />
            <span>{{ projects.zone ? 'minutes, ' : '' }}except within one family.</span>
          </p>
          <p v-else class="muted">Empty cells take the grey time, from {{ wider.map(titleOf).join(' or else ') }}.</p>
          <label v-if="hidesFamilies" class="check">
            <input v-model="showsAllFamilies" type="checkbox" />Show the families that do not run here
          </label>
          <p v-if="setUpFor" class="muted">
            In place of the first row, the work centres start as they are set up now:
            {{ setUpText || 'for any family' }}.
            <button type="button" class="link" @click="setUpFor = undefined">Use the first row instead</button>
          </p>
        </div>
      </div>
      <div aria-live="polite" class="stack">
        <p v-for="message in fileMessages" :key="message" class="callout warning">{{ message }}</p>
        <p v-if="fault" class="callout error">{{ fault }}</p>
      </div>
    </div>
    <template #actions>
      <button type="button" @click="importFile">Import…</button>
      <button type="button" :disabled="families.length === 0" @click="clear">Clear this table</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.tables {
  display: flex;
  gap: var(--space-4);
}

.several {
  min-height: 370px;
}

.spacer {
  min-width: 0;
}
</style>
