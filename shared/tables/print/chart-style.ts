import type { PlannedJob } from '../../project/plan';
import { html, type Markup } from './markup';

export const CHART_WIDTH = 1000;

/** Early is light, on time is grey and late is dark, so that they differ on a black and white printer too. */
export const CHART_STYLE = `
  .chart { display: block; width: 100%; break-inside: avoid; font-size: 10px }
  .early { fill: #a9cdec; stroke: #1866b4 }
  .on-time { fill: #fff; stroke: #555 }
  .late { fill: #bd3a0c; stroke: #5e2200 }
  .early, .on-time, .late { stroke-width: 0.5 }
  .changeover { fill: #777 }
  .closed { fill: #ececec }
  .grid { stroke: #bbb; stroke-width: 0.5 }
  .zero { stroke: #000; stroke-width: 0.8 }
  .on-dark { fill: #fff }
  .legend { display: flex; gap: 5mm; margin: 1mm 0 0; font-size: 8.5pt }
  .legend svg { width: 5mm; height: 2.6mm; margin-right: 1mm }`;

export const timeliness = ({ lateness }: PlannedJob): string =>
  lateness > 0 ? 'late' : lateness < 0 ? 'early' : 'on-time';

export const rounded = (coordinate: number): number => Math.round(coordinate * 100) / 100;

export function legend(entries: Readonly<Record<string, string>>): Markup {
  const entry = ([style, label]: [string, string]): Markup =>
    html`<span
      ><svg viewBox="0 0 20 10"><rect class="${style}" x="1" y="1" width="18" height="9" /></svg>${label}</span
    >`;
  return html`<p class="legend">${Object.entries(entries).map(entry)}</p>`;
}

/** About how wide a text is at the charts' size of type. East Asian characters are square. */
export const textWidth = (text: string): number =>
  [...text].reduce((width, letter) => width + (letter >= '\u2e80' ? 10 : 6.2), 0);
