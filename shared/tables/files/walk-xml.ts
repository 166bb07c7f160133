import { Parser } from 'saxen';
import { markedEncoding } from './guess-encoding';
import { damagedWorkbook } from './sheet';
import type { Unpack } from './zip-archive';

export type Attributes = () => Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. Text and attributes come as written: see `unescapeXml`. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(escaped: string): void;
  hasEnough?(): boolean;
  /** A whole element that is so common, and so plainly written, that it is worth taking past the parser. */
  readonly shortcut?: { readonly pattern: RegExp; take(match: RegExpMatchArray): void };
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Also reads `_x000D_`, a workbook's way to write what XML cannot hold. */
export function unescapeXml(text: string): string {
  if (!text.includes('&') && !text.includes('_x')) return text;
  return text.replace(
    /&(amp|lt|gt|quot|apos);|&#(\d{1,7}|x[\da-fA-F]{1,6});|_(x[\da-fA-F]{4})_/g,
    (_, name?: string, code?: string, unit?: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? unit}`)),
  );
}

/** A packed file, or text that is already decoded. */
export type XmlSource = Unpack | string;

/** Streams one XML file, so that memory follows what the visitor keeps. */
export function walkXml(source: XmlSource | undefined, visitor: XmlVisitor): void {
  if (!source) return;
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let depth = 0;
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      depth++;
      visitor.open(local(name), attributes);
    })
    .on('closeTag', (name) => {
      depth--;
      visitor.close?.(local(name));
    })
    .on('text', (text) => visitor.text?.(text))
    .on('cdata', (text) => visitor.text?.(text.replaceAll('&', '&amp;')));
  let { shortcut } = visitor;
  const write = (text: string): void => {
    // Inside a comment or CDATA, what looks like an element is none.
    if (text.includes('<!') || text.startsWith('!')) shortcut = undefined;
    let at = 0;
    for (const match of shortcut ? text.matchAll(shortcut.pattern) : []) {
      if (match.index > at) parser.write(text.slice(at, match.index));
      shortcut?.take(match);
      at = match.index + match[0].length;
    }
    parser.write(text.slice(at));
  };
  if (typeof source === 'string') write(source);
  else {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    source((piece) => {
      if (piece.length === 0) return true;
      decoder ??= new TextDecoder(markedEncoding(piece) ?? 'utf-8');
      write(decoder.decode(piece, { stream: true }));
      return !visitor.hasEnough?.();
    });
  }
  if (visitor.hasEnough?.()) return;
  parser.end();
  if (depth !== 0) throw damagedWorkbook();
}
