export const LABEL_SIZE = 11;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The width of a label in pixels. */
export type Measure = (text: string, weight?: number) => number;

export interface Ink {
  readonly fill?: string;
  readonly stroke?: string;
  readonly lineWidth?: number;
  readonly lineDash?: number[];
  readonly opacity?: number;
}

interface Lettering {
  readonly fill: string;
  readonly align?: 'left' | 'center' | 'right';
  readonly fontWeight?: 400 | 600;
  readonly fontSize?: number;
  /** Reads from bottom to top. */
  readonly upright?: boolean;
}

/** `y` is the middle of the line. */
export interface Label extends Lettering {
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

/** Ends in an ellipsis where the whole text would be wider than `width`. */
export function shortened(text: string, width: number, measure: Measure, weight?: number): string {
  if (measure(text, weight) <= width) return text;
  const letters = [...text].slice(0, Math.floor(width / 3));
  while (letters.length > 0 && measure(`${letters.join('')}…`, weight) > width) letters.pop();
  return `${letters.join('')}…`;
}

/** On the middle of a pixel, where a thin line is sharp. */
const sharp = (coordinate: number): number => Math.round(coordinate) + 0.5;

/** Collects every shape of one ink in one SVG path, so that a thousand bars cost the chart one element. */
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

/** A picture in pixels, for the window or for print. Pens paint in the order in which they were taken, then labels. */
export class Sketch {
  readonly pens: Pen[] = [];
  readonly labels: Label[] = [];

  pen(ink: Ink): Pen {
    const pen = new Pen(ink);
    this.pens.push(pen);
    return pen;
  }

  text(text: string, x: number, y: number, lettering: Lettering): void {
    this.labels.push({ text, x, y, ...lettering });
  }
}
