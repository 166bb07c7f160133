import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { z } from 'zod';
import type { Plan } from '../../shared/project/plan';
import { dispatchPage } from '../../shared/tables/print/dispatch-page';
import {
  defaultDispatchOptions,
  dispatchColumnChoices,
  dispatchList,
  type DispatchOptions,
} from '../../shared/tables/print/dispatch-rows';
import { paperFor, type PageOptions, type PrintablePage } from '../../shared/tables/print/printable-page';
import { reportPage } from '../../shared/tables/print/report-page';
import { userLocale } from '../format/locale';
import { useDialogStore } from './dialogs';
import { useNoticeStore } from './notices';
import { usePlanningStore } from './planning';
import { usePreferenceStore } from './preferences';
import { useProjectStore } from './project';

export const PAPERS = ['A4', 'Letter'] as const;

export const usePrintingStore = defineStore('printing', () => {
  const projects = useProjectStore();
  const planning = usePlanningStore();
  const notices = useNoticeStore();
  const dialogs = useDialogStore();
  const preferences = usePreferenceStore();

  const paper = preferences.preference('choices', 'paper', z.enum(PAPERS), paperFor(userLocale()));
  const barcodes = preferences.preference('choices', 'barcodes', z.boolean(), false);
  const chosen = shallowRef<Partial<Omit<DispatchOptions, 'barcodes'>>>({});
  const isBusy = ref(false);

  const columnChoices = computed(() => dispatchColumnChoices(projects.project));
  const options = computed((): DispatchOptions => {
    const all = { ...defaultDispatchOptions(projects.project), ...chosen.value, barcodes: barcodes.value };
    return { ...all, columns: columnChoices.value.filter((column) => all.columns.includes(column)) };
  });
  /** The list of the project's own plan, which stands still while better ones are being found. */
  const sections = computed(() => {
    const { project } = projects;
    return project.plan ? dispatchList(project, project.plan, options.value, userLocale()) : [];
  });
  const rowCount = computed(() =>
    sections.value.flatMap(({ days }) => days).reduce((sum, day) => sum + day.rows.length, 0),
  );

  function choose(choice: typeof chosen.value): void {
    chosen.value = { ...chosen.value, ...choice };
  }

  /** Paper outlives the warnings in the window, so a doubtful plan is printed only on purpose. */
  async function isFitToPrint(plan: Plan): Promise<boolean> {
    const ask = (title: string, message: string): Promise<boolean> =>
      dialogs.confirm({ title, message, confirmLabel: 'Use it anyway' });
    if (planning.isStale)
      return ask('The plan is older than your last edit', 'Press Plan first to include your changes.');
    if (plan.jobs.every((job) => !job.broken?.length)) return true;
    return ask('The plan breaks a rule', 'The Gantt chart marks the jobs that break a deadline, a pin or an order.');
  }

  async function output(
    makePage: (plan: Plan, page: PageOptions) => PrintablePage,
    deliver: (page: PrintablePage) => Promise<unknown>,
  ): Promise<void> {
    const { plan } = projects.project;
    if (planning.isSolving) return notices.tell('Wait for the plan, or press Stop to keep the best so far.');
    if (!plan) return notices.tell('There is no plan yet. Press Plan first.');
    if (isBusy.value || !(await isFitToPrint(plan))) return;
    isBusy.value = true;
    try {
      await deliver(makePage(plan, { paper: paper.value, locale: userLocale(), printedAt: Date.now() }));
    } catch (error) {
      notices.fail(error);
    } finally {
      isBusy.value = false;
    }
  }

  const dispatch = (plan: Plan, page: PageOptions): PrintablePage =>
    dispatchPage(projects.project, plan, { ...options.value, ...page });
  const report = (plan: Plan, page: PageOptions): PrintablePage => reportPage(projects.project, plan, page);

  async function savePdf(kind: string, page: PrintablePage): Promise<void> {
    const saved = await window.dueline.invoke('savePdf', { fileName: `${projects.project.name} ${kind}.pdf`, page });
    if (saved) notices.tell(`Saved ${saved}`);
  }

  watch([() => projects.openings, () => projects.zone], () => (chosen.value = {}));

  return {
    paper,
    barcodes,
    columnChoices,
    options,
    sections,
    rowCount,
    isBusy,
    choose,
    printDispatchList: (): Promise<void> => output(dispatch, (page) => window.dueline.invoke('print', page)),
    saveDispatchList: (): Promise<void> => output(dispatch, (page) => savePdf('dispatch list', page)),
    savePlanReport: (): Promise<void> => output(report, (page) => savePdf('report', page)),
  };
});
