import type { PlannedJob } from '../../../project/plan';
import { placeName } from '../../../project/work-centres';
import { wordLateness } from '../../../words/lengths';
import { numbersIn } from '../../../words/numbers';
import { LABEL_SIZE, shortened, type Sketch } from '../../sketch';
import { barNames } from '../layout/bar-names';
import type { Heights } from '../layout/layout';
import type { Scene } from '../layout/scene';
import type { Piece } from './bar-pieces';
import { bandHeight } from './symbols';

const LINE_HEIGHT = 13;
const SMALL_SIZE = 9;
/** A fuller name is written only with this much room to spare, or neighbours would run together. */
const SPARE_PIXELS = 10;

interface Bar {
  readonly pieces: readonly Piece[];
  readonly row: Heights;
  /** Of the label. */
  readonly fill: string;
}

/** In an order's row, a bar says which operation it is and where it runs. */
function operationNames(job: PlannedJob, { measure }: Scene, width: number): string[] {
  const [place, step] = [placeName(job), job.operation ?? job.job];
  if (!place) return [step];
  const briefest = width > 40 ? shortened(place, width - 4, measure, 600) : step.replace(/^(\d+) .*/, '$1');
  return [`${step} · ${place}`, place, briefest];
}

function detailOf({ colouring, familyOf, plan, locale }: Scene, job: PlannedJob): string | undefined {
  if (colouring === 'family') return familyOf?.(job);
  return job.lateness === 0 ? undefined : wordLateness(job.lateness, plan.zone, numbersIn(locale));
}

/** Writes as much as fits: in the bar's widest piece if it can, else across its pauses, else small or upright. */
export function drawLabel(sketch: Sketch, scene: Scene, job: PlannedJob, { pieces, row, fill }: Bar): void {
  const { layout, measure } = scene;
  const inSight = ({ left, right }: Piece): Piece => ({
    left: Math.max(left, layout.left),
    right: Math.min(right, layout.size.width),
  });
  const widthOf = ({ left, right }: Piece): number => right - left;
  const whole = inSight({ left: layout.xOf(job.start), right: layout.xOf(job.end) });
  if (widthOf(whole) < LABEL_SIZE) return;
  const [widest = whole] = pieces.map(inSight).sort((a, b) => widthOf(b) - widthOf(a));

  const height = row.barBottom - bandHeight(row) - row.barTop;
  const y = row.barTop + height / 2 + 1.5;
  const middleOf = ({ left, right }: Piece): number => (left + right) / 2;
  const fits = (text: string, room: number): boolean => measure(text, 600) <= room - 2;
  const lettering = { fill, align: 'center', fontWeight: 600 } as const;
  const names = layout.rows.isByOrder ? operationNames(job, scene, widthOf(whole)) : barNames(job, scene.plan);
  const briefest = names.reduce((best, name) => (measure(name, 600) < measure(best, 600) ? name : best));

  for (const piece of [widest, whole]) {
    const fitting = (room: number): string | undefined => names.find((text) => fits(text, room));
    const name = fitting(widthOf(piece) - SPARE_PIXELS) ?? (fits(briefest, widthOf(piece) - 1) ? briefest : undefined);
    if (name === undefined) continue;
    const detail = height >= 2 * LINE_HEIGHT ? detailOf(scene, job) : undefined;
    const hasDetail = detail !== undefined && fits(detail, widthOf(piece));
    sketch.text(name, middleOf(piece), hasDetail ? y - LINE_HEIGHT / 2 : y, lettering);
    if (hasDetail) sketch.text(detail, middleOf(piece), y + LINE_HEIGHT / 2, { ...lettering, fontWeight: 400 });
    return;
  }
  if (fits(briefest, ((widthOf(whole) - 1) * LABEL_SIZE) / SMALL_SIZE)) {
    sketch.text(briefest, middleOf(whole), y, { ...lettering, fontSize: SMALL_SIZE });
  } else if (fits(briefest, height)) sketch.text(briefest, middleOf(whole), y, { ...lettering, upright: true });
}
