import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { computerZone } from '../../shared/calendar/zone';
import { applyEdit } from '../../shared/project/edits/apply-edit';
import type { Edit } from '../../shared/project/edits/edit';
import { datedTimeline, emptyProject } from '../../shared/project/new-project';
import type { Project, Timeline } from '../../shared/project/project';
import { withStartingCosts } from '../../shared/samples/starting-costs';
import type { TableSource } from '../../shared/tables/files/table-source';
import { answersToRemember, withAnswer } from '../../shared/tables/import/answers';
import type { ImportAnswers, ImportResult } from '../../shared/tables/import/import-result';
import type { importTable } from '../../shared/tables/import/import-table';
import { contextOf, joinedEdits } from '../../shared/tables/import/joins/project-joins';
import { mergeUpdate, type CellUpdate } from '../../shared/tables/update/merge-update';
import { updateEdit } from '../../shared/tables/update/update-edit';
import { BackgroundTask } from '../background/background-task';
import { countOf } from '../format/locale';
import { withKnownSpellings } from '../grid/known-names';
import { addEdit, replaceEdit } from '../import/import-edits';
import { rememberedAnswers } from '../import/remembered-answers';
import { useColumnStore } from './columns';
import { useDialogStore } from './dialogs';
import { useNoticeStore } from './notices';
import { usePreferenceStore } from './preferences';
import { useProblemStore } from './problems';
import { useProjectStore } from './project';
import { useRowStore } from './rows';

export type ImportMode = 'new' | 'replace' | 'add' | 'update';

const REMEMBERED = 'Read with your answers from the last file with these headers. Import it again to change them.';

/** One import, from the file or the pasted text to the project. */
export const useImportStore = defineStore('import', () => {
  const projects = useProjectStore();
  const preferences = usePreferenceStore();
  const notices = useNoticeStore();
  const reader = new BackgroundTask<typeof importTable>(
    () => new Worker(new URL('../import/import-worker.ts', import.meta.url), { type: 'module' }),
    ({ name }) => `${name} could not be read. Save it again as CSV and import that.`,
  );

  const source = shallowRef<TableSource>();
  const moreFiles = shallowRef<readonly TableSource[]>([]);
  const mode = shallowRef<ImportMode>('new');
  const whenGone = shallowRef<Parameters<typeof mergeUpdate>[2]>('done');
  /** The typed cells, as `column key`, for which the file's value is taken. */
  const taken = shallowRef<ReadonlySet<string>>(new Set());
  const keepsExpected = shallowRef(false);
  const answers = shallowRef<ImportAnswers>({});
  const areAnswersRemembered = shallowRef(false);
  const result = shallowRef<ImportResult>();
  const isReading = shallowRef(false);

  const joinsJobs = computed(() => mode.value === 'add' || mode.value === 'update');
  const isBlocked = computed(() => {
    const { jobs = [], questions = [], problems = [] } = result.value ?? {};
    return jobs.length === 0 || questions.length > 0 || problems.some(({ row }) => row === undefined);
  });
  const update = computed(() =>
    mode.value === 'update' && result.value && !isBlocked.value
      ? mergeUpdate(projects.project, result.value, whenGone.value, {
          takes: (key, column) => taken.value.has(`${column} ${key}`),
          keepsExpected: keepsExpected.value,
        })
      : undefined,
  );

  function take(cells: readonly CellUpdate[], isTaken: boolean): void {
    const names = new Set(taken.value);
    for (const { column, before } of cells) names[isTaken ? 'add' : 'delete'](`${column} ${before.key}`);
    taken.value = names;
  }

  function cancel(): void {
    reader.close();
    source.value = undefined;
    result.value = undefined;
  }

  async function readSource(): Promise<ImportResult | undefined> {
    if (!source.value) return undefined;
    const { kind } = projects.timeline;
    const isNew = mode.value === 'new';
    isReading.value = true;
    try {
      return await reader.run(source.value, joinsJobs.value ? { ...answers.value, kind } : answers.value, {
        ...(isNew ? { zone: computerZone() } : contextOf(projects.project, computerZone())),
        audience: 'window',
        moreFiles: moreFiles.value,
      });
    } catch (error) {
      cancel();
      notices.fail(error);
      return undefined;
    } finally {
      isReading.value = false;
    }
  }

  async function setAnswers(given: ImportAnswers): Promise<void> {
    answers.value = given;
    result.value = await readSource();
  }

  const answer = (more: ImportAnswers): Promise<void> => setAnswers(withAnswer(answers.value, more));

  function forgetAnswers(): Promise<void> {
    areAnswersRemembered.value = false;
    return setAnswers({});
  }

  function setMode(chosen: ImportMode): Promise<void> {
    mode.value = chosen;
    return setAnswers(answers.value);
  }

  function setMoreFiles(files: readonly TableSource[]): Promise<void> {
    moreFiles.value = files;
    return setAnswers({ ...answers.value, joins: undefined });
  }

  async function addFile(): Promise<void> {
    const file = await window.dueline.invoke('chooseTable');
    if (!file) return;
    const others = moreFiles.value.filter(({ name }) => name !== file.fileName);
    await setMoreFiles([{ name: file.fileName, bytes: file.bytes }, ...others]);
  }

  async function review(table: TableSource, wanted?: ImportMode): Promise<void> {
    source.value = table;
    moreFiles.value = [];
    result.value = undefined;
    mode.value = wanted ?? (projects.isOpen ? 'replace' : 'new');
    answers.value = {};
    taken.value = new Set();
    keepsExpected.value = false;
    const first = await readSource();
    const known = first?.signature ? preferences.recall('importAnswers', first.signature, rememberedAnswers) : {};
    areAnswersRemembered.value = Object.keys(known ?? {}).length > 0;
    if (known && areAnswersRemembered.value) await setAnswers(known);
    else result.value = first;
  }

  async function apply(table: TableSource, read: ImportResult): Promise<boolean> {
    const timeline: Timeline =
      read.guesses.kind === 'dated' ? datedTimeline(Date.now(), computerZone()) : { kind: 'plain' };
    const withJoined = (project: Project, edit: Edit): Edit => ({
      kind: 'batch',
      edits: [edit, ...joinedEdits(applyEdit(project, edit), read.joins?.shop)],
    });
    if (update.value) {
      projects.edit('the update', withJoined(projects.project, updateEdit(projects.project, update.value, Date.now())));
    } else if (mode.value === 'add')
      projects.edit('the import', withJoined(projects.project, withKnownSpellings(addEdit(read), projects.project)));
    else if (mode.value === 'replace') {
      projects.edit('the import', withJoined(projects.project, replaceEdit(projects.project, read, timeline)));
      useColumnStore().forgetUnused();
      useRowStore().reset();
    } else if (await window.dueline.invoke('leaveProject')) {
      const name = table.name.replace(/\.\w+$/, '');
      const { jobs, extraColumns } = read;
      const empty = { ...withStartingCosts(emptyProject(timeline)), name };
      const project = applyEdit(empty, withJoined(empty, { kind: 'replace-jobs', jobs, extraColumns }));
      // A file can be imported again; pasted rows exist nowhere else.
      projects.load(project, { unsaved: 'text' in table });
    } else return false;
    return true;
  }

  function offerShifts(news: string): void {
    const setShifts = { label: 'Set your shifts', run: (): void => useDialogStore().open('calendar') };
    notices.tell(`${news} Work runs round the clock.`, setShifts, () => projects.timeline);
  }

  async function accept(): Promise<void> {
    const [table, read] = [source.value, result.value];
    if (!table || !read || isBlocked.value || isReading.value || !(await apply(table, read))) return;
    if (read.signature) preferences.remember('importAnswers', read.signature, answersToRemember(answers.value));
    const problems = useProblemStore();
    problems.importNotices = areAnswersRemembered.value ? [REMEMBERED, ...read.notices] : read.notices;
    problems.isListOpen = read.notices.length + read.problems.length > 0;
    const news = `Read ${countOf(read.jobs.length, 'job')} from ${'text' in table ? 'the clipboard' : table.name}.`;
    if (mode.value === 'new' && projects.zone) offerShifts(news);
    else notices.tell(news);
    cancel();
  }

  /** A table that was opened or dropped goes straight into the grid, if it is clean, stands alone and takes no project's place. */
  async function offer(table: TableSource): Promise<void> {
    await review(table);
    const isJoined = Object.values(result.value?.joins?.read ?? {}).flat().length > 0;
    if (mode.value === 'new' && result.value?.problems.length === 0 && !isJoined) await accept();
  }

  async function chooseFile(wanted?: ImportMode): Promise<void> {
    const file = await window.dueline.invoke('chooseTable');
    if (file) await review({ name: file.fileName, bytes: file.bytes }, wanted);
  }

  async function paste(text: string): Promise<void> {
    if (text.trim()) await review({ name: 'Pasted jobs', text }, projects.jobs.length > 0 ? 'add' : undefined);
    else notices.fail('There is nothing to paste. Copy your rows, with their header, in the spreadsheet first.');
  }

  return {
    source,
    moreFiles,
    addFile,
    setMoreFiles,
    mode,
    whenGone,
    keepsExpected,
    take,
    answers,
    areAnswersRemembered,
    result,
    update,
    isReading,
    isBlocked,
    joinsJobs,
    offer,
    chooseFile,
    paste,
    answer,
    setAnswers,
    forgetAnswers,
    setMode,
    accept,
    cancel,
  };
});
