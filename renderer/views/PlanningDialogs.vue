<script setup lang="ts">
import { computed, type Component } from 'vue';
import CalendarDialog from '../calendar/CalendarDialog.vue';
import ChangeoverDialog from '../changeovers/ChangeoverDialog.vue';
import PrintDialog from '../dispatch/PrintDialog.vue';
import DueDatesDialog from '../due-dates/DueDatesDialog.vue';
import CapacityDialog from '../load/CapacityDialog.vue';
import NextMorningDialog from '../next-morning/NextMorningDialog.vue';
import PromiseDialog from '../promise/PromiseDialog.vue';
import ScenariosDialog from '../scenarios/ScenariosDialog.vue';
import PrioritiesDialog from '../settings/PrioritiesDialog.vue';
import { useDialogStore, type DialogName } from '../stores/dialogs';
import { useProjectStore } from '../stores/project';
import WorkCentresDialog from '../work-centres/WorkCentresDialog.vue';

const DIALOGS: Partial<Record<DialogName, Component>> = {
  'work-centres': WorkCentresDialog,
  priorities: PrioritiesDialog,
  calendar: CalendarDialog,
  changeovers: ChangeoverDialog,
  'next-morning': NextMorningDialog,
  capacity: CapacityDialog,
  promise: PromiseDialog,
  'due-dates': DueDatesDialog,
  scenarios: ScenariosDialog,
  print: PrintDialog,
};

const dialogs = useDialogStore();
const projects = useProjectStore();
const shown = computed(() => dialogs.current && DIALOGS[dialogs.current]);
</script>

<template>
  <component :is="shown" v-if="shown" :key="projects.openings" @close="dialogs.close" />
</template>
