import type { Plan, PlannedJob } from '../../project/plan';
import type { Project } from '../../project/project';
import { barcodeSvg } from './barcode';
import { dispatchTexts, type DispatchColumn } from './dispatch-columns';
import type { DispatchOptions } from './dispatch-options';
import { dispatchList, type DispatchRow, type DispatchSection } from './dispatch-rows';
import { READY_NOW } from './hand-overs';
import { html, Markup } from './markup';
import { planWarnings } from './plan-words';
import {
  barcodeWidth,
  cellMarkup,
  columnWidth,
  fitStyle,
  FLOOR_STYLE,
  PORTRAIT_CHARACTERS,
  printablePage,
  textStyle,
  titleMarkup,
  type PageOptions,
  type PrintablePage,
} from './printable-page';

const STYLE = `${FLOOR_STYLE}
  table + table { break-before: page }
  @media screen { table + table { margin-top: 12mm } }
  thead .heading { padding: 0 0 1.5mm; border: 0 }
  .heading > div { display: flex; justify-content: space-between; align-items: baseline; gap: 8mm; font-size: 9.5pt }
  .heading span { font-weight: 400; text-align: right; overflow-wrap: anywhere }
  .day, .day th { break-after: avoid }
  .day th { padding-top: 1.5mm; background: #e6e6e6; font-size: 10pt }
  td { height: 5mm }
  .job { font-weight: 700; font-size: 10pt }
  td small { display: block; font-size: 8.5pt; white-space: nowrap }
  td .late { display: block; width: fit-content; font-size: 8pt }`;

/** One machine's list, without the columns that would be empty on it. */
interface Sheet extends DispatchSection {
  readonly columns: readonly DispatchColumn[];
  /** In characters. */
  readonly width: number;
}

function sheetOf(section: DispatchSection, all: readonly DispatchColumn[], hasBarcodes: boolean): Sheet {
  const jobs = section.days.flat().map(({ planned }) => planned);
  const filled = all.filter(({ id, text }) => id === 'due' || jobs.some(text));
  // To save width, the time at which a job is ready stands under the place that it comes from.
  const columns = filled.filter(({ id }) => id !== 'ready' || !filled.some((other) => other.id === 'from'));
  const widthOf = ({ id, title, text }: DispatchColumn): number =>
    id === 'from' ? 20 : columnWidth([title, ...jobs.map(text)]);
  const ids = jobs.map(({ job }) => job);
  const fixed = 14 + columnWidth(ids) + (hasBarcodes ? barcodeWidth(ids) : 0);
  return { ...section, columns, width: columns.reduce((sum, column) => sum + widthOf(column), fixed) };
}

/** The list for the shop floor: each machine starts a page. A wide list turns the page, and then shrinks to fit. */
export function dispatchPage(project: Project, plan: Plan, options: DispatchOptions & PageOptions): PrintablePage {
  const texts = dispatchTexts(project, plan, options, options.locale);
  const sheets = dispatchList(plan, options).map((section) => sheetOf(section, texts.columns, options.barcodes));
  const landscape = sheets.some(({ width }) => width > PORTRAIT_CHARACTERS);
  const title = project.name ? `Dispatch list · ${project.name}` : 'Dispatch list';
  const warnings = planWarnings(project, plan).map((warning) => html`<p class="warning">${warning}</p>`);
  const ready = texts.columns.find(({ id }) => id === 'ready');

  function cell({ id, style, text }: DispatchColumn, planned: PlannedJob): Markup {
    if (id === 'from') {
      const time = ready?.text(planned) ?? '';
      const note = time === READY_NOW ? 'Ready' : time;
      return html`<td class="${textStyle(text(planned))}">${text(planned)} <small>${note}</small></td>`;
    }
    const late = id === 'due' ? texts.late(planned) : '';
    return late
      ? html`<td class="time">${text(planned)} <span class="late">${late}</span></td>`
      : cellMarkup(text(planned), style);
  }

  function sheetMarkup({ name, days, columns, width }: Sheet): Markup {
    const titles = [
      titleMarkup('No.', 'number'),
      titleMarkup('Job'),
      ...(options.barcodes ? [titleMarkup('Barcode')] : []),
      ...columns.map((column) => titleMarkup(column.id === 'from' ? 'From, ready' : column.title, column.style)),
      titleMarkup('Done'),
    ];
    const rowMarkup = ({ position, planned }: DispatchRow): Markup =>
      html`<tr>
        ${cellMarkup(String(position), 'number')}
        <td class="job ${textStyle(planned.job)}">${planned.job}</td>
        ${options.barcodes ? html`<td class="barcode">${new Markup(barcodeSvg(planned.job) ?? '')}</td>` : ''}
        ${columns.map((column) => cell(column, planned))}
        <td class="tick"><div></div></td>
      </tr>`;
    const dayMarkup = (rows: readonly DispatchRow[]): Markup =>
      html`<tbody>
        ${
          plan.zone
            ? html`<tr class="day">
                <th colspan="${titles.length}" scope="rowgroup">${texts.day(rows[0].planned)}</th>
              </tr>`
            : ''
        }
        ${rows.map(rowMarkup)}
      </tbody>`;
    // The heading is part of the table's head, so that every page says whose list it is.
    return html`<table style="${fitStyle(width, landscape)}">
      <thead>
        <tr>
          <th class="heading" colspan="${titles.length}">
            <div>
              <h1>${name || title}</h1>
              <span>${name && title}</span>
            </div>
            ${warnings}
          </th>
        </tr>
        <tr>
          ${titles}
        </tr>
      </thead>
      ${days.map(dayMarkup)}
    </table>`;
  }

  const body =
    sheets.length > 0
      ? html`${sheets.map(sheetMarkup)}`
      : html`<h1>${title}</h1>
          <p>No job runs on these work centres and days.</p>`;
  return printablePage({ title, style: STYLE, body, landscape, zone: plan.zone }, options);
}
