import type { Plan } from '../../project/plan';
import { wordCost } from '../../words/figures';
import { numbersIn } from '../../words/numbers';
import { describeQuality } from '../../words/quality';
import { html, type Markup } from '../print/markup';
import { htmlDocument, textStyle } from '../print/printable-page';
import { exportText, rowsOf, type ExportCell, type ExportColumn } from './table-rows';

const STYLE =
  'body { margin: 16px; font-size: 10pt } table { width: auto } th { position: sticky; top: 0; background: #fff }';

export function htmlText(
  columns: readonly ExportColumn[],
  title: string,
  plan: Plan | undefined,
  locale: string,
): string {
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 4 });
  const cellMarkup = (cell: ExportCell): Markup =>
    typeof cell === 'number'
      ? html`<td class="number">${numbers.format(cell)}</td>`
      : html`<td class="${typeof cell === 'string' ? textStyle(cell) : 'time'}">${exportText(cell)}</td>`;
  const alignment = ({ cells }: ExportColumn): string =>
    cells.some((cell) => typeof cell === 'number') ? 'number' : '';
  const body = html`<h1>${title}</h1>
    ${plan ? html`<p>${describeQuality(plan)}. Cost ${wordCost(plan.cost, plan, numbersIn(locale))}.</p>` : ''}
    <table>
      <thead>
        <tr>
          ${columns.map((column) => html`<th class="${alignment(column)}">${column.header}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rowsOf(columns).map(
          (row) =>
            html`<tr>
              ${row.map(cellMarkup)}
            </tr>`,
        )}
      </tbody>
    </table>`;
  return htmlDocument(title, STYLE, body);
}
