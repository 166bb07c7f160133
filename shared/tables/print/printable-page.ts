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
  .text { overflow-wrap: anywhere; unicode-bidi: isolate }
  .warning { margin: 2mm 0; padding: 1.5mm 2.5mm; border: 1.2pt solid #000; font-weight: 700 }`;

/** A short text, such as an id, stays on one line. */
export const textStyle = (text: string): string => (text.length <= 16 ? 'text short' : 'text');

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
