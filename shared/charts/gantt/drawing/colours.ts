import type { PlannedJob } from '../../../project/plan';
import { tint, type ChartColours } from '../../palette';
import { linksOf } from '../../plan-links';
import { punctualityOf } from '../../punctuality';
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
export const barInk = (colour: string, palette: ChartColours): { fill: string; stroke: string } => ({
  fill: tint(colour, colour === palette.late || colour === palette.early ? 0.3 : 0.42, palette),
  stroke: colour,
});

/** By its name, so that an order keeps its colour from one plan to the next, and consecutive numbers differ. */
const orderColour = (order: string): string =>
  familyColour([...order].reduce((hash, letter) => (hash * 13 + letter.charCodeAt(0)) % 1_000_000, 0));

export function barColours({ colouring, families = [], familyOf, palette, plan }: Scene): (job: PlannedJob) => string {
  if (colouring === 'order') return ({ order }) => (order === undefined ? palette.onTime : orderColour(order));
  if (colouring === 'family') {
    const byFamily = new Map(families.map((family, index) => [family, familyColour(index)]));
    return (job) => byFamily.get(familyOf?.(job) ?? '') ?? palette.onTime;
  }
  const links = linksOf(plan);
  return (job) => palette[punctualityOf(links.dated(job).lateness)];
}
