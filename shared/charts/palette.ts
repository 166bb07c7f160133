/** The colours of every chart, each as `#rrggbb` or `#rgb`. */
export interface ChartColours {
  readonly surface: string;
  readonly surfaceAlt: string;
  readonly border: string;
  readonly text: string;
  readonly textMuted: string;
  readonly accent: string;
  readonly early: string;
  readonly onTime: string;
  readonly late: string;
  readonly good: string;
  readonly warning: string;
  readonly closed: string;
  readonly changeover: string;
}

/** The window's light theme. A test keeps the two alike. */
export const PRINT_COLOURS: ChartColours = {
  surface: '#ffffff',
  surfaceAlt: '#f7f8fa',
  border: '#dde1e7',
  text: '#1b2230',
  textMuted: '#586274',
  accent: '#0b6b6b',
  early: '#1866b4',
  onTime: '#8792a2',
  late: '#bd3a0c',
  good: '#17703c',
  warning: '#845400',
  closed: '#eceef2',
  changeover: '#c2922b',
};

function channelsOf(colour: string): number[] {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
}

/** `colour` thinned with the surface behind it, so that text stays legible on top. */
export function tint(colour: string, share: number, { surface }: ChartColours): string {
  const behind = channelsOf(surface);
  const mixed = channelsOf(colour).map((channel, at) => Math.round(behind[at] + share * (channel - behind[at])));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
