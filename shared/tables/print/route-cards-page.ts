import { linksOf } from '../../charts/plan-links';
import type { Plan, PlannedJob } from '../../project/plan';
import type { ColumnId, Job, Project } from '../../project/project';
import { routesOf, type Route } from '../../project/routes';
import { placeName } from '../../project/work-centres';
import { columnTitle } from '../cells/column-titles';
import { formatCell } from '../cells/format-cell';
import { notationFor } from '../cells/notation';
import { barcodeSvg } from './barcode';
import { chosenBy, isAmount, type DispatchOptions } from './dispatch-options';
import { html, Markup } from './markup';
import { planWarnings, planWords, type PlanWords } from './plan-words';
import {
  barcodeWidth,
  cellMarkup,
  columnWidth,
  fitStyle,
  FLOOR_STYLE,
  printablePage,
  titleMarkup,
  type PageOptions,
  type PrintablePage,
} from './printable-page';

export interface RouteCardOptions extends DispatchOptions {
  /** All, if absent. */
  readonly orders?: readonly string[];
}

const STYLE = `${FLOOR_STYLE}
  section + section { break-before: page }
  @media screen { section + section { margin-top: 12mm } }
  header { display: flex; justify-content: space-between; align-items: center; gap: 8mm }
  header p { margin: 0 }
  h1 { font-size: 22pt }
  dl { display: flex; flex-wrap: wrap; gap: 2mm 9mm; margin: 3mm 0 4mm; padding: 2.5mm 0; border-block: 0.5pt solid #888 }
  dt, dd small { font-size: 8.5pt; font-weight: 400 }
  dd { margin: 0; font-size: 12pt; font-weight: 700; overflow-wrap: anywhere }
  dd small { display: block }
  td { height: 9mm }
  td:first-child { font-weight: 700 }
  .blank { width: 13mm; min-width: 13mm; border-left: 0.5pt solid #888 }`;

const BY_HAND = ['Good', 'Scrap', 'Signed'];

/** The orders that get a card: those with an operation on one of the chosen work centres and days. */
export function cardRoutes(project: Project, plan: Plan, options: RouteCardOptions): Route[] {
  const [{ byKey }, isChosen, orders] = [
    linksOf(plan),
    chosenBy(options, plan),
    options.orders && new Set(options.orders),
  ];
  const isListed = ({ key }: Job): boolean => {
    const planned = byKey.get(key);
    return planned !== undefined && isChosen(planned);
  };
  return routesOf(project.jobs).filter(({ order, jobs }) => (orders?.has(order) ?? true) && jobs.some(isListed));
}

const factMarkup = (name: string, value: string | Markup): Markup =>
  html`<div>
    <dt>${name}</dt>
    <dd>${value}</dd>
  </div>`;

function datesMarkup(planned: readonly PlannedJob[], plan: Plan, words: PlanWords): Markup {
  const dated = linksOf(plan).latestOf(planned[0]);
  const end = planned.reduce((last, job) => Math.max(last, job.end), plan.start);
  const lateness = html`<span class="late">${words.lateness(dated.lateness)}</span
    ><small>${words.byTheCalendar(dated)}</small>`;
  return html`${dated.due === undefined ? '' : factMarkup('Due', words.due(dated))}
  ${factMarkup('Planned end', words.instant(end))} ${dated.lateness > 0 ? factMarkup('Lateness', lateness) : ''}`;
}

/** A page for each order, to travel with its parts: the operations in their order, where and when, and room to sign. */
export function routeCardsPage(project: Project, plan: Plan, options: RouteCardOptions & PageOptions): PrintablePage {
  const [words, notation] = [planWords(plan, options.locale), notationFor(project.timeline, options.locale)];
  const { byKey } = linksOf(plan);
  const title = project.name ? `Route cards · ${project.name}` : 'Route cards';
  const warnings = planWarnings(project, plan).map((warning) => html`<p class="warning">${warning}</p>`);
  const barcode = (id: string): Markup => new Markup((options.barcodes && barcodeSvg(id)) || '');
  const plannedText =
    (text: (planned: PlannedJob) => string, otherwise: (job: Job) => string = () => '') =>
    (job: Job): string => {
      const planned = byKey.get(job.key);
      return planned ? text(planned) : otherwise(job);
    };
  const cellText =
    (id: ColumnId) =>
    (job: Job): string =>
      formatCell(job, id, notation);

  function cardMarkup({ order, assemblies: [main, ...parts] }: Route): Markup {
    const jobs = [...parts, main].flat(2);
    // What all rows agree on, or only the first says, is said once, at the top.
    const isOrderWide = (id: ColumnId): boolean => {
      const [first, ...others] = jobs.map(cellText(id));
      return id !== 'tool' && (others.every((text) => text === first) || (first !== '' && !others.some(Boolean)));
    };
    const chosen = options.columns.filter(
      (id) => !['order', 'assembly', 'operation'].includes(id) && jobs.some(cellText(id)),
    );
    const columns: (readonly [title: string, style: string, text: (job: Job) => string])[] = [
      ...(parts.length > 0 ? [['Assembly', 'text', cellText('assembly')] as const] : []),
      ['Operation', 'text', (job) => job.operation ?? job.job],
      ['Work centre', 'text', plannedText(placeName, cellText('machine'))],
      ...chosen
        .filter((id) => !isOrderWide(id))
        .map((id) => [columnTitle(id), isAmount(id) ? 'number' : 'text', cellText(id)] as const),
      [
        'Start',
        'time',
        plannedText(
          ({ start }) => words.instant(start),
          ({ state }) => (state === 'done' ? 'Done' : 'Not planned'),
        ),
      ],
      ['End', 'time', plannedText(({ end }) => words.instant(end))],
      ['Work', 'number', plannedText(({ duration }) => words.length(duration))],
    ];
    const rows = jobs.map((job) => columns.map(([, , text]) => text(job)));
    const fixed = 8 * BY_HAND.length + (options.barcodes ? barcodeWidth(jobs.map(({ job }) => job)) : 0);
    const width = columns.reduce((sum, [name], at) => sum + columnWidth([name, ...rows.map((row) => row[at])]), fixed);
    const rowMarkup = (job: Job, row: number): Markup =>
      html`<tr>
        ${columns.map(([, style], at) => cellMarkup(rows[row][at], style))}
        ${options.barcodes ? html`<td class="barcode">${barcode(job.job)}</td>` : ''}
        ${BY_HAND.map(() => html`<td class="blank"></td>`)}
      </tr>`;
    return html`<section>
      <header>
        <div>
          <p>Route card</p>
          <h1>${order}</h1>
        </div>
        ${barcode(order)}
      </header>
      ${warnings}
      <dl>
        ${chosen.filter(isOrderWide).map((id) => factMarkup(columnTitle(id), cellText(id)(jobs[0])))}
        ${datesMarkup(
          jobs.flatMap(({ key }) => byKey.get(key) ?? []),
          plan,
          words,
        )}
      </dl>
      <table style="${fitStyle(width, false)}">
        <thead>
          <tr>
            ${columns.map(([name, style]) => titleMarkup(name, style))}
            ${[...(options.barcodes ? ['Barcode'] : []), ...BY_HAND].map((name) => titleMarkup(name))}
          </tr>
        </thead>
        <tbody>
          ${jobs.map(rowMarkup)}
        </tbody>
      </table>
    </section>`;
  }

  const cards = cardRoutes(project, plan, options).map(cardMarkup);
  const none = html`<h1>${title}</h1>
    <p>No order has operations on these work centres and days. A route needs the columns Order and Operation.</p>`;
  const body = cards.length > 0 ? html`${cards}` : none;
  return printablePage({ title, style: STYLE, body, landscape: false, zone: plan.zone }, options);
}
