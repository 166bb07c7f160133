<script setup lang="ts">
import { ClipboardPaste, FilePlus2, FileSpreadsheet, FolderOpen } from '@lucide/vue';
import { SAMPLES } from '../../shared/samples';
import { isDialogOpen } from '../controls/focus';
import { useListener } from '../controls/use-listener';
import { runCommand } from '../shell/commands';
import { useFileStore } from '../stores/files';
import { useImportStore } from '../stores/import';

const files = useFileStore();
const imports = useImportStore();
const desktop = window.dueline;

const WAYS_IN = [
  {
    icon: FileSpreadsheet,
    title: 'Import a job list',
    hint: 'Your ERP’s Excel or CSV export',
    run: () => runCommand('import'),
  },
  {
    icon: ClipboardPaste,
    title: 'Paste rows',
    hint: 'Copied from a spreadsheet',
    run: () => desktop.invoke('readClipboard').then(imports.paste),
  },
  { icon: FolderOpen, title: 'Open a project', hint: 'A .dueline file that you saved', run: () => runCommand('open') },
  { icon: FilePlus2, title: 'Start empty', hint: 'Type the jobs in', run: () => runCommand('new') },
];

useListener('paste', ({ clipboardData }) => {
  if (!isDialogOpen()) void imports.paste(clipboardData?.getData('text/plain') ?? '');
});
</script>

<template>
  <main>
    <div class="page">
      <div class="row brand">
        <img src="../../build/icon.svg" alt="" width="68" height="68" />
        <div>
          <h1>Dueline</h1>
          <p class="muted">Bring a list of jobs. Get a plan that is neither late nor needlessly early.</p>
        </div>
      </div>

      <div class="ways-in">
        <button v-for="way in WAYS_IN" :key="way.title" type="button" class="card" @click="way.run">
          <component :is="way.icon" />
          <span class="title">{{ way.title }}</span>
          <span class="muted">{{ way.hint }}</span>
        </button>
      </div>

      <div class="lists">
        <section aria-labelledby="samples">
          <h2 id="samples">Try a sample</h2>
          <button v-for="sample in SAMPLES" :key="sample.id" type="button" @click="files.openSample(sample)">
            <span class="title">{{ sample.title }}</span>
            <span class="muted">{{ sample.description }}</span>
          </button>
        </section>
        <section aria-labelledby="recent">
          <h2 id="recent">Recent files</h2>
          <button
            v-for="{ id, fileName, folder } in files.recentFiles"
            :key="id"
            type="button"
            @click="desktop.invoke('openRecent', { id })"
          >
            <span class="title">{{ fileName }}</span>
            <span class="muted">{{ folder }}</span>
          </button>
          <p v-if="files.recentFiles.length === 0" class="muted">
            Projects that you save will be listed here. You can also drop a file anywhere in this window.
          </p>
        </section>
      </div>
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  height: 100%;
  overflow: auto;
}

.page {
  display: grid;
  gap: var(--space-5);
  width: 960px;
  margin: auto;
  padding: var(--space-5);
}

.brand {
  gap: var(--space-4);
  font-size: 14px;
}

h1 {
  font-size: 26px;
  font-weight: 650;
  letter-spacing: -0.02em;
  line-height: 1.2;
}

.ways-in {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  gap: var(--space-3);
}

button {
  flex-direction: column;
  gap: 0;
  align-items: flex-start;
  justify-content: flex-start;
  font-weight: 400;
  overflow-wrap: anywhere;
  text-align: start;
  white-space: normal;
}

button .muted {
  font-size: var(--font-small);
}

.title {
  font-weight: 600;
}

.card {
  padding: var(--space-4);
  border-color: var(--border);
  border-radius: var(--radius-large);
  font-size: 14px;
}

.card:hover {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.card svg {
  width: 24px;
  height: 24px;
  margin-bottom: var(--space-3);
  color: var(--accent);
}

.lists {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}

section {
  display: grid;
  align-content: start;
  padding: var(--space-2);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}

section > * {
  padding: 6px var(--space-2);
  border: 0;
}
</style>
