import type { PlannedJob } from '../../../shared/project/plan';
import { LABEL_SIZE, textWidth } from '../../charts/chart-style';
import { formatLateness } from '../../format/locale';
import type { Piece } from './bar-pieces';
import type { Lanes } from '../layout/layout';
import type { Scene } from '../layout/scene';
import type { Sketch } from './sketch';
import { BAND_HEIGHT } from './symbols';

const LINE_HEIGHT = 13;

/** The whole id, then its closing number ("1042" for "WO-1042"). A name that was cut short could be another job's. */
function namesOf(job: PlannedJob): string[] {
  const number = /\d.*$/.exec(job.job)?.[0];
  return number && number.length > 1 && job.job.length - number.length > 1 ? [job.job, number] : [job.job];
}

/** Writes as much as fits in the bar's widest piece: across if it can, else upright, else nothing. */
export function drawLabel(sketch: Sketch, scene: Scene, job: PlannedJob, pieces: readonly Piece[], lanes: Lanes): void {
  const { layout, palette } = scene;
  const { left, right } = pieces
    .map((piece) => ({ left: Math.max(piece.left, layout.left), right: Math.min(piece.right, layout.size.width) }))
    .reduce((widest, piece) => (piece.right - piece.left > widest.right - widest.left ? piece : widest));
  const [width, height] = [right - left, lanes.barBottom - BAND_HEIGHT - lanes.barTop];
  if (width < LABEL_SIZE) return;

  const [x, y] = [(left + right) / 2, lanes.barTop + height / 2 + 1];
  const fits = (text: string, room: number): boolean => textWidth(text, palette, 600) <= room - 4;
  const lettering = { fill: palette.text, align: 'center', fontWeight: 600 } as const;
  const names = namesOf(job);
  const across = names.find((name) => fits(name, width));
  if (across === undefined) {
    const shortest = names[names.length - 1];
    if (fits(shortest, height)) sketch.text(shortest, x, y, { ...lettering, upright: true });
    return;
  }

  const detail = detailOf(scene, job);
  const hasDetail = detail !== undefined && height >= 2 * LINE_HEIGHT && fits(detail, width);
  sketch.text(across, x, hasDetail ? y - LINE_HEIGHT / 2 : y, lettering);
  if (hasDetail) sketch.text(detail, x, y + LINE_HEIGHT / 2, { ...lettering, fontWeight: 400 });
}

function detailOf({ colouring, familyOf, zone }: Scene, job: PlannedJob): string | undefined {
  if (colouring === 'family') return familyOf(job);
  return job.lateness === 0 ? undefined : formatLateness(job.lateness, zone);
}
