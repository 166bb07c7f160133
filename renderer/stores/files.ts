import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { computerZone } from '../../shared/calendar/zone';
import type { Events, Message, ProjectPurpose, RecentFile } from '../../shared/ipc';
import { serializeProject } from '../../shared/project/file/file-format';
import { datedTimeline, emptyProject } from '../../shared/project/new-project';
import type { Project } from '../../shared/project/project';
import type { Sample } from '../../shared/samples/sample';
import { withStartingCosts } from '../../shared/samples/starting-costs';
import type { ExportFormat } from '../../shared/tables/export/export-table';
import { nextTurn } from '../background/paced';
import { readProject } from '../background/read-project';
import { exportBytes } from '../export/export-bytes';
import { useDialogStore } from './dialogs';
import { useImportStore } from './import';
import { useNoticeStore } from './notices';
import { usePlanningStore } from './planning';
import { useProjectStore } from './project';
import { useSheetStore } from './sheet';

const STALE_EXPORT = {
  title: 'The plan is older than your last edit',
  message: 'The export will hold the jobs without their planned times. To include those, cancel and press Plan.',
  confirmLabel: 'Export anyway',
};

/** The window's half of opening, saving and exporting. Paths, file dialogs and recovery are the main process's. */
export const useFileStore = defineStore('files', () => {
  const desktop = window.dueline;
  const projects = useProjectStore();
  const planning = usePlanningStore();
  const imports = useImportStore();
  const notices = useNoticeStore();
  const sheet = useSheetStore();
  const recentFiles = shallowRef<readonly RecentFile[]>([]);
  let beingSaved: Project | undefined;
  /** Settles once every project that the main process has sent is on screen. */
  let arrival = Promise.resolve();

  function receive(file: Events['opened']): void {
    if (file.kind === 'table') return void imports.offer({ name: file.fileName, bytes: file.bytes });
    useDialogStore().close();
    imports.cancel();
    arrival = arrival.then(() => open(file.text, file.unsaved)).catch(notices.fail);
  }

  async function open(text: string, unsaved: boolean): Promise<void> {
    const parsed = await readProject(text);
    if (!parsed.ok) return notices.fail(parsed.message);
    // Reading a project and showing it would together hold up the window.
    await nextTurn();
    projects.load(parsed.project, { unsaved });
  }

  async function provide(purpose: ProjectPurpose): Promise<Message<'projectGiven'>['project']> {
    // The main process has moved on to the new file, which must never get the old project.
    await arrival;
    if (!projects.isOpen) return undefined;
    if (purpose === 'save') {
      sheet.finishEditing();
      beingSaved = projects.project;
    }
    return { text: serializeProject(projects.project), unsaved: projects.isUnsaved };
  }

  function listen(): void {
    desktop.on('opened', receive);
    desktop.on('recentFiles', (files) => (recentFiles.value = files));
    desktop.on('saved', ({ fileName }) => {
      if (beingSaved) projects.markSaved(beingSaved);
      notices.tell(`Saved ${fileName}.`);
    });
    desktop.provideProject(provide);
    watch([() => projects.project, () => projects.isUnsaved], ([{ name }, unsaved]) => {
      void desktop.invoke('edited', { name: projects.isOpen ? name : '', unsaved });
    });
  }

  async function begin(project: Project): Promise<void> {
    await arrival;
    if (await desktop.invoke('leaveProject')) projects.load(project, { unsaved: false });
  }

  const startEmpty = (): Promise<void> =>
    begin(withStartingCosts(emptyProject(datedTimeline(Date.now(), computerZone()))));
  const openSample = (sample: Sample): Promise<void> => begin(sample.create(Date.now(), computerZone()));

  async function close(): Promise<void> {
    await arrival;
    if (await desktop.invoke('leaveProject')) projects.close();
  }

  async function exportAs(format: ExportFormat): Promise<void> {
    if (planning.isStale && !(await useDialogStore().confirm(STALE_EXPORT))) return;
    const project = { ...projects.project, plan: planning.plan };
    const content = await exportBytes(project, format);
    const written = await desktop.invoke('saveExport', { fileName: `${project.name} plan.${format}`.trim(), content });
    if (written) notices.tell(`Exported ${written}.`);
  }

  return { recentFiles, listen, startEmpty, openSample, close, exportAs };
});
