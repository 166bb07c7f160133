import { LABEL_SIZE, type Label, type Measure, type Pen, type Sketch, type Size } from '../../charts/sketch';
import { html, type Markup } from './markup';

export const CHART_WIDTH = 1000;

export const CHART_STYLE = '.chart { display: block; width: 100%; break-inside: avoid }';

/** In ems, for the widest of the page's fonts. East Asian characters are square. */
function letterWidth(letter: string): number {
  if (letter >= '\u2e80' || /[…mwMW@%]/.test(letter)) return 0.95;
  if (/[ .,:;'/|!()·ijlftrI-]/.test(letter)) return 0.36;
  return letter === letter.toLowerCase() ? 0.58 : 0.68;
}

/** A page is written without a browser to ask, so this is an estimate. */
export const textWidth: Measure = (text, weight = 400) =>
  [...text].reduce((width, letter) => width + letterWidth(letter), 0) * LABEL_SIZE * (weight > 400 ? 1.04 : 1);

const ANCHORS = { left: 'start', center: 'middle', right: 'end' };

function pathMarkup({ path, ink }: Pen): Markup {
  const { fill = 'none', stroke = 'none', lineWidth = 1, lineDash = [], opacity = 1 } = ink;
  const style = `fill:${fill};stroke:${stroke};stroke-width:${lineWidth};stroke-dasharray:${lineDash.join() || 'none'};opacity:${opacity}`;
  return html`<path d="${path}" style="${style}" />`;
}

function labelMarkup({
  text,
  x,
  y,
  fill,
  align = 'left',
  fontWeight = 400,
  fontSize = LABEL_SIZE,
  upright,
}: Label): Markup {
  const place = `translate(${x.toFixed(1)} ${y.toFixed(1)})${upright ? ' rotate(-90)' : ''}`;
  return html`<text
    transform="${place}"
    y="0.36em"
    font-size="${fontSize}"
    fill="${fill}"
    font-weight="${fontWeight}"
    text-anchor="${ANCHORS[align]}"
    >${text}</text
  >`;
}

/** Sketches, from back to front, as a picture as wide as the page. */
export function chartMarkup(name: string, { width, height }: Size, sketches: readonly Sketch[]): Markup {
  const layers = sketches.map(({ pens, labels }) => [
    ...pens.filter(({ path }) => path).map(pathMarkup),
    ...labels.map(labelMarkup),
  ]);
  return html`<svg class="chart" role="img" aria-label="${name}" viewBox="0 0 ${width} ${height}">${layers}</svg>`;
}
