<script setup lang="ts">
import ColumnChooser from './grid/ColumnChooser.vue';
import ImportDialog from './import/ImportDialog.vue';
import SettingsDialog from './settings/SettingsDialog.vue';
import FileDropZone from './shell/FileDropZone.vue';
import NoticeToasts from './shell/NoticeToasts.vue';
import PlanningDesk from './shell/PlanningDesk.vue';
import QuestionDialog from './shell/QuestionDialog.vue';
import ShortcutsDialog from './shell/ShortcutsDialog.vue';
import { useCommandInput } from './shell/use-command-input';
import { useDialogStore } from './stores/dialogs';
import { useImportStore } from './stores/import';
import { useProjectStore } from './stores/project';
import PlanningDialogs from './views/PlanningDialogs.vue';
import WelcomeScreen from './welcome/WelcomeScreen.vue';

const projects = useProjectStore();
const dialogs = useDialogStore();
const imports = useImportStore();
useCommandInput();
</script>

<template>
  <PlanningDesk v-if="projects.isOpen" />
  <WelcomeScreen v-else />

  <PlanningDialogs />
  <SettingsDialog v-if="dialogs.current === 'settings'" @close="dialogs.close" />
  <ColumnChooser v-if="dialogs.current === 'columns'" @close="dialogs.close" />
  <ShortcutsDialog v-if="dialogs.current === 'shortcuts'" @close="dialogs.close" />
  <ImportDialog v-if="imports.source" />
  <QuestionDialog />
  <NoticeToasts />
  <FileDropZone />
</template>
