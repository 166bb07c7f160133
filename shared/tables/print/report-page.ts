import { datedEnds, endName } from '../../charts/deviation';
import { placeName } from '../../project/work-centres';
import { capitalised } from '../../words/names';
import { countedNoun, wordCost, wordFigures, wordLowerBound, type WordedFigure } from '../../words/figures';
import { GOAL_NAMES } from '../../words/goals';
import { describeQuality } from '../../words/quality';
import type { Plan, PlannedJob } from '../../project/plan';
import type { Project } from '../../project/project';
import { routesOf } from '../../project/routes';
import { columnTitle, isExtra } from '../cells/column-titles';
import { formatCell } from '../cells/format-cell';
import { notationFor } from '../cells/notation';
import { CHART_STYLE } from './chart-style';
import { deviationMarkup } from './deviation-svg';
import { defaultDispatchOptions } from './dispatch-options';
import { ganttMarkup } from './gantt-svg';
import { html, type Markup } from './markup';
import { planWarnings, planWords, type PlanWords } from './plan-words';
import { cellMarkup, printablePage, titleMarkup, type PageOptions, type PrintablePage } from './printable-page';

const STYLE = `
  h2 { margin: 4mm 0 1.5mm; font-size: 11pt; break-after: avoid }
  h2 span, .figures small { font-weight: 400; font-size: 8.5pt }
  .together { break-inside: avoid }
  .figures { display: flex; margin: 0; border-block: 0.5pt solid #888 }
  .figures div { flex: 1; padding: 1.5mm 3mm 1.5mm 0 }
  .figures dt { font-size: 8.5pt }
  .figures dd { margin: 0; font-size: 13pt; font-weight: 700; white-space: nowrap }
  .figures small { display: block }
  ul { margin: 0; padding-left: 5mm; overflow-wrap: anywhere }
  ${CHART_STYLE}`;

const ROWS_KEPT_TOGETHER = 12;

function verdictMarkup(plan: Plan, words: PlanWords): Markup {
  const { verdict } = plan;
  const reason =
    'conflict' in verdict
      ? `${verdict.conflict.join(' ')} This is the nearest plan.`
      : verdict.status === 'optimal'
        ? 'It is proven that no plan costs less.'
        : `It is proven that no plan costs less than ${wordLowerBound(verdict.lowerBound, plan, words.number)}.`;
  const start = plan.zone ? ` From ${words.day(plan.start)} (${plan.zone}).` : '';
  return html`<p><b>${describeQuality(plan)}.</b> ${reason} Goal: ${GOAL_NAMES[plan.goal]}.${start}</p>`;
}

const figureMarkup = ({ label, value, byCalendar }: WordedFigure): Markup =>
  html`<div>
    <dt>${label}</dt>
    <dd>${value}${byCalendar ? html`<small>${byCalendar}</small>` : ''}</dd>
  </div>`;

function lateJobsMarkup(project: Project, plan: Plan, words: PlanWords, locale: string): Markup {
  const [noun, hasRoutes] = [countedNoun(plan), countedNoun(plan) === 'order'];
  const late = datedEnds(plan)
    .filter(({ lateness }) => lateness > 0)
    .sort((a, b) => b.lateness - a.lateness);
  if (late.length === 0) return html`<h2>Late ${noun}s <span>None.</span></h2>`;
  const [jobs, notation] = [new Map(project.jobs.map((job) => [job.key, job])), notationFor(project.timeline, locale)];
  type ReportColumn = readonly [title: string, style: string, text: (job: PlannedJob) => string];
  const routes = new Map(routesOf(project.jobs).map((route) => [route.order, route.jobs]));
  const ownColumns = defaultDispatchOptions(project).columns.filter(
    (id) => !hasRoutes || isExtra(id) || id === 'quantity',
  );
  const own = ownColumns.map((id): ReportColumn => {
    // An order's customer may stand on one of its rows only.
    const text = ({ key, order = '' }: PlannedJob): string =>
      (routes.get(order) ?? [jobs.get(key) ?? { key, job: '' }])
        .map((job) => formatCell(job, id, notation))
        .find(Boolean) ?? '';
    return [columnTitle(id), id === 'quantity' ? 'number' : 'text', text];
  });
  const columns = [
    [capitalised(noun), 'text', endName],
    plan.machines.some(Boolean) && [hasRoutes ? 'Ends on' : 'Work centre', 'text', placeName],
    ...own,
    ['Due', 'time', words.due],
    ['End', 'time', (job) => words.instant(job.end)],
    ['Late', 'number', (job) => words.length(job.lateness)],
    plan.zone !== undefined && ['By the calendar', 'number', (job) => words.calendarLength(job.calendarLateness)],
    ['Cost', 'number', (job) => wordCost(job.cost, plan, words.number)],
  ] satisfies (ReportColumn | false)[];
  const shown = columns.filter((column) => column !== false);
  const row = (job: PlannedJob): Markup =>
    html`<tr>
      ${shown.map(([, style, text]) => cellMarkup(text(job), style))}
    </tr>`;
  return html`<section class="${late.length <= ROWS_KEPT_TOGETHER ? 'together' : ''}">
    <h2>Late ${noun}s <span>${words.number(late.length)}, the worst first</span></h2>
    <table>
      <thead>
        <tr>
          ${shown.map(([title, style]) => titleMarkup(title, style))}
        </tr>
      </thead>
      <tbody>
        ${late.map(row)}
      </tbody>
    </table>
  </section>`;
}

/** The plan for a meeting: how good it is, its key figures, both charts as vectors, and the late jobs. */
export function reportPage(project: Project, plan: Plan, options: PageOptions): PrintablePage {
  const { locale } = options;
  const words = planWords(plan, locale);
  const title = project.name ? `Plan report · ${project.name}` : 'Plan report';
  const notices = plan.notices.map((notice) => html`<li>${notice}</li>`);
  const body = html`<h1>${title}</h1>
    ${planWarnings(project, plan).map((warning) => html`<p class="warning">${warning}</p>`)}
    ${verdictMarkup(plan, words)}
    <dl class="figures">${wordFigures(plan, words.number).map(figureMarkup)}</dl>
    ${ganttMarkup(project, plan, words, locale)}
    <section class="together">
      <h2>
        Deviation
        <span
          >${countedNoun(plan) === 'order' ? 'Each order, the worst first' : 'Each job in running order'}: late above
          the line, early below it${plan.zone ? ', in working hours' : ''}</span
        >
      </h2>
      ${deviationMarkup(plan, words)}
    </section>
    ${lateJobsMarkup(project, plan, words, locale)}
    ${
      notices.length > 0
        ? html`<h2>Notices</h2>
            <ul>
              ${notices}
            </ul>`
        : ''
    }`;
  return printablePage({ title, style: STYLE, body, landscape: true, zone: plan.zone }, options);
}
