import type { CustomSeriesOption, CustomSeriesRenderItemReturn } from 'echarts';
import { fontFamily, LABEL_SIZE } from '../../charts/chart-style';
import type { Palette } from '../../theme/palette';

type Group = Extract<CustomSeriesRenderItemReturn, { type: 'group' }>;
type Element = Group['children'][number];

interface Ink {
  readonly fill?: string;
  readonly stroke?: string;
  readonly lineWidth?: number;
  readonly lineDash?: number[];
  readonly opacity?: number;
}

interface Lettering {
  readonly fill: string;
  readonly align?: 'left' | 'center';
  readonly fontWeight?: 400 | 600;
  /** Reads from bottom to top. */
  readonly upright?: boolean;
  /** Longer text ends in an ellipsis. */
  readonly width?: number;
}

/** Without this, a path would inherit the place of a text that had its index in the last picture. */
const UNMOVED = { x: 0, y: 0, rotation: 0 };

/** On the middle of a pixel, where a thin line is sharp. */
const sharp = (coordinate: number): number => Math.round(coordinate) + 0.5;

/** Collects every shape of one ink in one path, so that a thousand bars cost the chart one element. */
export class Pen {
  path = '';

  constructor(readonly ink: Ink) {}

  box(left: number, top: number, right: number, bottom: number): void {
    const snap = this.ink.stroke ? sharp : Math.round;
    this.path += `M${snap(left)} ${snap(top)}H${snap(right)}V${snap(bottom)}H${snap(left)}Z`;
  }

  line(fromX: number, fromY: number, toX: number, toY: number): void {
    this.path += `M${sharp(fromX)} ${sharp(fromY)}L${sharp(toX)} ${sharp(toY)}`;
  }

  /** A closed SVG path of relative steps, begun at a point. */
  symbol(x: number, y: number, steps: string): void {
    this.path += `M${sharp(x)} ${sharp(y)}${steps}`;
  }
}

/** A picture in pixels. Pens paint in the order in which they were taken, and text goes on top. */
export class Sketch {
  private readonly pens: Pen[] = [];
  private readonly texts: Element[] = [];

  constructor(private readonly palette: Palette) {}

  pen(ink: Ink): Pen {
    const pen = new Pen(ink);
    this.pens.push(pen);
    return pen;
  }

  text(text: string, x: number, y: number, { upright, ...lettering }: Lettering): void {
    this.texts.push({
      type: 'text',
      x,
      y,
      rotation: upright ? Math.PI / 2 : 0,
      style: {
        text,
        fontFamily: fontFamily(this.palette),
        fontSize: LABEL_SIZE,
        verticalAlign: 'middle',
        overflow: 'truncate',
        ellipsis: '…',
        ...lettering,
      },
    });
  }

  /** `layer` orders the sketches of one chart from back to front. */
  toSeries(layer: number): CustomSeriesOption {
    const paths = this.pens
      .filter((pen) => pen.path)
      .map(({ path, ink }): Element => ({
        ...UNMOVED,
        type: 'path',
        shape: { pathData: path },
        style: { fill: 'none', ...ink },
      }));
    const children = [...paths, ...this.texts].map((element, z2) => ({ ...element, z2 }));
    return {
      type: 'custom',
      coordinateSystem: 'none',
      silent: true,
      progressive: 0,
      z: layer,
      data: [0],
      renderItem: () => ({ type: 'group', children }),
    };
  }
}
