import type { Plan } from '../../project/plan';
import type { Project } from '../../project/project';
import { columnTitle } from '../cells/column-titles';
import { barcodeSvg } from './barcode';
import { dispatchList, type DispatchOptions, type DispatchRow, type DispatchSection } from './dispatch-rows';
import { html, Markup } from './markup';
import { planWarnings } from './plan-words';
import { printablePage, textStyle, type PageOptions, type PrintablePage } from './printable-page';

const STYLE = `
  table + table { break-before: page }
  @media screen { table + table { margin-top: 12mm } }
  thead .heading { padding: 0 0 1.5mm; border: 0 }
  .heading > div { display: flex; justify-content: space-between; align-items: baseline; gap: 8mm; font-size: 9.5pt }
  .heading span { font-weight: 400; text-align: right; overflow-wrap: anywhere }
  .day, .day th { break-after: avoid }
  .day th { padding-top: 1.5mm; background: #e6e6e6; font-size: 10pt }
  td { height: 5mm }
  .job { font-weight: 700; font-size: 10pt }
  td.text:not(.short) { min-width: 24mm }
  .barcode { width: 1px; padding-block: 2mm }
  .barcode svg { display: block }
  .late { display: block; width: fit-content; padding: 0 1mm; background: #000; color: #fff; font-size: 8pt; font-weight: 700 }
  .tick { width: 1px }
  .tick div { width: 4.5mm; height: 4.5mm; margin: auto; border: 1pt solid #000 }`;

const isAmount = (column: string): boolean => /^(?:quantity(?:_done)?|\w+_cost|late_fee)$/.test(column);

interface Layout {
  readonly options: DispatchOptions;
  readonly hasChangeovers: boolean;
}

function rowMarkup(row: DispatchRow, { options, hasChangeovers }: Layout): Markup {
  const text = (cell: string, more = ''): Markup => html`<td class="${textStyle(cell)} ${more}">${cell}</td>`;
  const chosen = (cell: string, at: number): Markup =>
    isAmount(options.columns[at]) ? html`<td class="number">${cell}</td>` : text(cell);
  return html`<tr>
    <td class="number">${row.order}</td>
    ${text(row.job, 'job')}
    ${options.barcodes ? html`<td class="barcode">${new Markup(barcodeSvg(row.job) ?? '')}</td>` : ''}
    ${row.cells.map(chosen)} ${hasChangeovers ? html`<td class="time">${row.changeover}</td>` : ''}
    <td class="time">${row.start}</td>
    <td class="time">${row.end}</td>
    <td class="time">${row.due} ${row.late && html`<span class="late">${row.late}</span>`}</td>
    <td class="tick"><div></div></td>
  </tr>`;
}

/** The heading is part of the table's head, so that every page says whose list it is. */
function sectionMarkup(
  { machine, days }: DispatchSection,
  title: string,
  warnings: readonly string[],
  layout: Layout,
): Markup {
  const { options, hasChangeovers } = layout;
  const titles = [
    html`<th class="number">No.</th>`,
    html`<th>Job</th>`,
    ...(options.barcodes ? [html`<th>Barcode</th>`] : []),
    ...options.columns.map((id) => html`<th class="${isAmount(id) ? 'number' : ''}">${columnTitle(id)}</th>`),
    ...[...(hasChangeovers ? ['Changeover'] : []), 'Start', 'End', 'Due', 'Done'].map((name) => html`<th>${name}</th>`),
  ];
  const dayMarkup = (day: DispatchSection['days'][number]): Markup =>
    html`<tbody>
      ${
        day.title &&
        html`<tr class="day">
          <th colspan="${titles.length}" scope="rowgroup">${day.title}</th>
        </tr>`
      }
      ${day.rows.map((row) => rowMarkup(row, layout))}
    </tbody>`;
  return html`<table>
    <thead>
      <tr>
        <th class="heading" colspan="${titles.length}">
          <div>
            <h1>${machine || title}</h1>
            <span>${machine && title}</span>
          </div>
          ${warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
        </th>
      </tr>
      <tr>
        ${titles}
      </tr>
    </thead>
    ${days.map(dayMarkup)}
  </table>`;
}

/** About how many characters wide the list is, with long texts wrapped. */
function widthOf(rows: readonly DispatchRow[], { options, hasChangeovers }: Layout): number {
  const widest = (text: (row: DispatchRow) => string): number =>
    rows.reduce((most, row) => Math.max(most, text(row).length), 0);
  const column = (characters: number): number => Math.min(characters, 20) + 2;
  const chosen = options.columns.map((id, at) =>
    column(
      Math.max(
        columnTitle(id).length,
        widest((row) => row.cells[at]),
      ),
    ),
  );
  const idLength = widest((row) => row.job);
  const barcode = options.barcodes ? 10 + 1.6 * Math.min(idLength, 32) : 0;
  const times = 2 * column(widest((row) => row.end)) + column(widest((row) => row.due));
  return chosen.reduce(
    (sum, width) => sum + width,
    12 + column(idLength) + barcode + times + (hasChangeovers ? 12 : 0),
  );
}

const [PORTRAIT_CHARACTERS, LANDSCAPE_CHARACTERS] = [112, 158];

/** The list for the shop floor: each work centre starts a page. A wide list turns the page, and then shrinks to fit. */
export function dispatchPage(project: Project, plan: Plan, options: DispatchOptions & PageOptions): PrintablePage {
  const sections = dispatchList(project, plan, options, options.locale);
  const rows = sections.flatMap(({ days }) => days.flatMap((day) => day.rows));
  const layout = { options, hasChangeovers: rows.some(({ changeover }) => changeover) };
  const title = project.name ? `Dispatch list · ${project.name}` : 'Dispatch list';
  const warnings = planWarnings(project, plan);
  const body =
    sections.length > 0
      ? html`${sections.map((section) => sectionMarkup(section, title, warnings, layout))}`
      : html`<h1>${title}</h1>
          <p>No job runs on these work centres and days.</p>`;
  const width = widthOf(rows, layout);
  const scale = Math.max(0.5, Math.min(1, LANDSCAPE_CHARACTERS / width));
  // A barcode keeps its size, or it would no longer scan.
  const fit = `table { zoom: ${scale.toFixed(2)} } .barcode svg { zoom: ${(1 / scale).toFixed(2)} }`;
  return printablePage(
    { title, style: STYLE + fit, body, landscape: width > PORTRAIT_CHARACTERS, zone: plan.zone },
    options,
  );
}
