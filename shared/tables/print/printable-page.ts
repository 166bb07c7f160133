import { html, Markup } from './markup';

export interface PageOptions {
  readonly paper: 'A4' | 'Letter';
  readonly locale: string;
  /** Epoch milliseconds. */
  readonly printedAt: number;
}

/** A self-contained page. Chromium 114 has no margin boxes, so the page numbers go through its footer template. */
export interface PrintablePage {
  readonly title: string;
  readonly html: string;
  readonly footerTemplate: string;
  readonly paper: PageOptions['paper'];
  readonly landscape: boolean;
}

const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'VE', 'CR', 'GT', 'PA', 'DO', 'PR', 'SV', 'NI', 'BZ'];

export function paperFor(locale: string): PageOptions['paper'] {
  return LETTER_REGIONS.includes(new Intl.Locale(locale).maximize().region ?? '') ? 'Letter' : 'A4';
}

const FONTS = `'Segoe UI', 'Helvetica Neue', 'Noto Sans', Arial, sans-serif`;

const BASE_STYLE = `
  html { color-scheme: light; background: #fff; -webkit-print-color-adjust: exact; print-color-adjust: exact }
  body { margin: 0; color: #000; font: 9.5pt/1.3 ${FONTS}; font-variant-numeric: tabular-nums }
  h1 { margin: 0; font-size: 16pt; overflow-wrap: anywhere }
  p { margin: 1mm 0 3mm }
  table { width: 100%; border-collapse: separate; border-spacing: 0 }
  tr { break-inside: avoid }
  th, td { padding: 1.2mm 1.6mm; text-align: left; border-bottom: 0.5pt solid #888 }
  thead th { border-bottom: 1.2pt solid #000; font-size: 8.5pt; vertical-align: bottom }
  .number { text-align: right }
  .number + :not(.number) { padding-left: 3mm }
  td.number, .time, .short { white-space: nowrap }
  .text { unicode-bidi: isolate }
  .unbroken { min-width: 24mm; overflow-wrap: anywhere }
  .warning { margin: 2mm 0; padding: 1.5mm 2.5mm; border: 1.2pt solid #000; font-weight: 700 }`;

/** For the pages that go to the shop floor. A barcode keeps its size in a shrunken table, or it would not scan. */
export const FLOOR_STYLE = `
  .barcode { width: 1px; padding-block: 2mm }
  .barcode svg { display: block; zoom: var(--barcode-zoom) }
  .late { padding: 0 1mm; background: #000; color: #fff; font-weight: 700 }
  .tick { width: 1px }
  .tick div { width: 4.5mm; height: 4.5mm; margin: auto; border: 1pt solid #000 }`;

const wrapStyle = (text: string): string => (/\S{21}/.test(text) ? 'text unbroken' : 'text');

/** A short text, such as an id, stays on one line. A longer one wraps between words, and only a very long word breaks. */
export const textStyle = (text: string): string => (text.length <= 16 ? 'text short' : wrapStyle(text));

export const cellMarkup = (text: string, style: string): Markup =>
  html`<td class="${style === 'text' ? textStyle(text) : style}">${text}</td>`;

export const titleMarkup = (title: string, style = 'text'): Markup =>
  html`<th class="${style === 'number' ? style : wrapStyle(title)}">${title}</th>`;

export const PORTRAIT_CHARACTERS = 112;
const LANDSCAPE_CHARACTERS = 158;

/** The inline style of a table so many characters wide, which shrinks it to fit the page. */
export function fitStyle(characters: number, landscape: boolean): string {
  const scale = Math.max(0.5, Math.min(1, (landscape ? LANDSCAPE_CHARACTERS : PORTRAIT_CHARACTERS) / characters));
  return `zoom: ${scale.toFixed(2)}; --barcode-zoom: ${(1 / scale).toFixed(2)}`;
}

/** About how many characters wide a column is, with long texts wrapped. */
export const columnWidth = (texts: readonly string[]): number =>
  2 +
  Math.min(
    18,
    texts.reduce((most, text) => Math.max(most, text.length), 0),
  );

export const barcodeWidth = (ids: readonly string[]): number =>
  10 +
  1.6 *
    Math.min(
      32,
      ids.reduce((most, id) => Math.max(most, id.length), 0),
    );

export function htmlDocument(title: string, style: string, body: Markup): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${title}</title>
        ${new Markup(`<style>${BASE_STYLE}${style}</style>`)}
      </head>
      <body>
        ${body}
      </body>
    </html>`.source;
}

interface PageContent {
  readonly title: string;
  readonly style: string;
  readonly body: Markup;
  readonly landscape: boolean;
  /** Of the time in the footer. */
  readonly zone: string | undefined;
}

export function printablePage(
  { title, style, body, landscape, zone }: PageContent,
  options: PageOptions,
): PrintablePage {
  const { paper, locale, printedAt } = options;
  const printed = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone: zone }).format(
    printedAt,
  );
  const layout = `
    @page { size: ${paper} ${landscape ? 'landscape' : 'portrait'}; margin: 12mm 12mm 16mm }
    @media screen { body { margin: 12mm } }`;
  // Chromium enlarges a footer by a third.
  const footerStyle = `display: flex; gap: 8mm; width: 100%; margin: 0 9mm 1mm; white-space: nowrap; font: 6.5pt ${FONTS}`;
  const footer = html`<div style="${footerStyle}">
    <span style="flex: 1; width: 0; overflow: hidden; text-overflow: ellipsis">${title}</span>
    <span>Printed ${printed}</span>
    <span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span>
  </div>`;
  return { title, html: htmlDocument(title, layout + style, body), footerTemplate: footer.source, paper, landscape };
}
