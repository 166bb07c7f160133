import { punctualityOf } from '../../../shared/charts/punctuality';
import type { PlannedJob } from '../../../shared/project/plan';
import { tint } from '../../charts/chart-style';
import type { Palette } from '../../theme/palette';
import type { Scene } from '../layout/scene';

// None is the vermilion that means "late".
const FAMILY_COLOURS = [
  '#2f8fd0',
  '#1fa37a',
  '#9a6fd8',
  '#d1649f',
  '#8aa32a',
  '#21a7b8',
  '#5a68d6',
  '#a17c5b',
  '#b557c4',
  '#4d8a4a',
];

export const familyColour = (index: number): string => FAMILY_COLOURS[index % FAMILY_COLOURS.length];

/** Light enough for a label, and dark enough to stand out from closed hours. */
export const barInk = (colour: string, palette: Palette): { fill: string; stroke: string } => ({
  fill: tint(colour, colour === palette.late || colour === palette.early ? 0.3 : 0.42, palette),
  stroke: colour,
});

export function barColours({ colouring, families, familyOf, palette }: Scene): (job: PlannedJob) => string {
  if (colouring === 'lateness') return (job) => palette[punctualityOf(job.lateness)];
  const byFamily = new Map(families.map((family, index) => [family, familyColour(index)]));
  return (job) => byFamily.get(familyOf(job) ?? '') ?? palette.onTime;
}
