import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { z } from 'zod';
import type { Plan } from '../../shared/project/plan';
import {
  defaultDispatchOptions,
  dispatchColumnChoices,
  type DispatchOptions,
} from '../../shared/tables/print/dispatch-options';
import { dispatchList } from '../../shared/tables/print/dispatch-rows';
import { paperFor, type PrintablePage } from '../../shared/tables/print/printable-page';
import { cardRoutes, type RouteCardOptions } from '../../shared/tables/print/route-cards-page';
import { BackgroundTask } from '../background/background-task';
import { nextTurn } from '../background/paced';
import type { makePage, PageKind } from '../dispatch/make-page';
import { userLocale } from '../format/locale';
import { useDialogStore } from './dialogs';
import { useNoticeStore } from './notices';
import { usePlanningStore } from './planning';
import { usePreferenceStore } from './preferences';
import { useProjectStore } from './project';
import { useSelectionStore } from './selection';

export const PAPERS = ['A4', 'Letter'] as const;

export const usePrintingStore = defineStore('printing', () => {
  const projects = useProjectStore();
  const planning = usePlanningStore();
  const notices = useNoticeStore();
  const dialogs = useDialogStore();
  const preferences = usePreferenceStore();

  const selection = useSelectionStore();
  const pageMaker = new BackgroundTask<typeof makePage>(
    () => new Worker(new URL('../dispatch/page-worker.ts', import.meta.url), { type: 'module' }),
    (kind) => `The ${kind} could not be made. Press Plan, and try again.`,
  );

  const paper = preferences.preference('choices', 'paper', z.enum(PAPERS), paperFor(userLocale()));
  const barcodes = preferences.preference('choices', 'barcodes', z.boolean(), false);
  const chosen = shallowRef<Partial<Omit<DispatchOptions, 'barcodes'>>>({});
  const isBusy = ref(false);
  const onlySelectedOrders = ref(false);

  const columnChoices = computed(() => dispatchColumnChoices(projects.project));
  const options = computed((): DispatchOptions => {
    const all = { ...defaultDispatchOptions(projects.project), ...chosen.value, barcodes: barcodes.value };
    return { ...all, columns: columnChoices.value.filter((column) => all.columns.includes(column)) };
  });
  /** The list of the project's own plan, which stands still while better ones are being found. */
  const sections = computed(() => {
    const { project } = projects;
    return project.plan ? dispatchList(project.plan, options.value) : [];
  });
  const rowCount = computed(() => sections.value.flatMap(({ days }) => days).reduce((sum, day) => sum + day.length, 0));
  const selectedOrders = computed(() => [
    ...new Set(selection.keys.flatMap((key) => projects.jobsByKey.get(key)?.order ?? [])),
  ]);
  const cardOptions = computed((): RouteCardOptions => ({
    ...options.value,
    orders: onlySelectedOrders.value && selectedOrders.value.length > 0 ? selectedOrders.value : undefined,
  }));
  const cardCount = computed(() => {
    const { project } = projects;
    return project.plan ? cardRoutes(project, project.plan, cardOptions.value).length : 0;
  });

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
    return ask('The plan breaks a rule', 'The Gantt chart marks the jobs that break a deadline, a pin or a link.');
  }

  async function output(kind: PageKind, deliver: (page: PrintablePage) => Promise<unknown>): Promise<void> {
    const { plan } = projects.project;
    if (planning.isSolving) return notices.tell('Wait for the plan, or press Stop to keep the best so far.');
    if (!plan) return notices.tell('There is no plan yet. Press Plan first.');
    if (isBusy.value || !(await isFitToPrint(plan))) return;
    isBusy.value = true;
    try {
      const page = { ...cardOptions.value, paper: paper.value, locale: userLocale(), printedAt: Date.now() };
      const made = await pageMaker.run(kind, JSON.stringify({ ...projects.project, plan, scenarios: [] }), page);
      await nextTurn();
      await deliver(made);
    } catch (error) {
      notices.fail(error);
    } finally {
      pageMaker.close();
      isBusy.value = false;
    }
  }

  const print = (kind: PageKind): Promise<void> => output(kind, (page) => window.dueline.invoke('print', page));

  const savePdf = (kind: PageKind): Promise<void> =>
    output(kind, async (page) => {
      const saved = await window.dueline.invoke('savePdf', { fileName: `${projects.project.name} ${kind}.pdf`, page });
      if (saved) notices.tell(`Saved ${saved}`);
    });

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
    onlySelectedOrders,
    selectedOrders,
    cardCount,
    print,
    savePdf,
    saveDispatchList: (): Promise<void> => savePdf('dispatch list'),
    savePlanReport: (): Promise<void> => savePdf('report'),
  };
});
