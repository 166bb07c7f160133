import { CODE128 } from 'jsbarcode/bin/barcodes/CODE128/index.js';
import { html } from './markup';

/** Three dots of a 300 dpi printer, and wide enough for any handheld scanner. */
const MODULE_MM = 0.254;
const QUIET_MODULES = 10;
const HEIGHT_MM = 8;

/** A Code 128 barcode. There is none for an id beyond ASCII, or for one too long to fit a row. */
export function barcodeSvg(id: string): string | undefined {
  if (!/^[ -~]{1,32}$/.test(id)) return undefined;
  const modules = new CODE128(id, {}).encode().data;
  const bars = [...modules.matchAll(/1+/g)].map(
    ({ 0: bar, index }) => `M${index + QUIET_MODULES} 0h${bar.length}v1h-${bar.length}z`,
  );
  const width = modules.length + 2 * QUIET_MODULES;
  return html`<svg
    xmlns="http://www.w3.org/2000/svg"
    role="img"
    aria-label="Barcode of ${id}"
    width="${(width * MODULE_MM).toFixed(3)}mm"
    height="${HEIGHT_MM}mm"
    viewBox="0 0 ${width} 1"
    preserveAspectRatio="none"
  >
    <rect width="${width}" height="1" fill="#fff" />
    <path d="${bars.join('')}" />
  </svg>`.source;
}
