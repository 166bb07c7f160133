import { Parser } from 'saxen';
import type { Unpack } from './zip-archive';

export type Attributes = () => Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. Text and attributes come as written: see `unescapeXml`. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(escaped: string): void;
  hasEnough?(): boolean;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Also reads `_x000D_`, a workbook's way to write what XML cannot hold. */
export function unescapeXml(text: string): string {
  return text.replace(
    /&(amp|lt|gt|quot|apos);|&#(\d{1,7}|x[\da-fA-F]{1,6});|_(x[\da-fA-F]{4})_/g,
    (_, name?: string, code?: string, unit?: string) =>
      name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? unit}`)),
  );
}

/** Streams one packed XML file, so that memory follows what the visitor keeps. */
export function walkXml(unpack: Unpack | undefined, visitor: XmlVisitor): void {
  if (!unpack) return;
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const parser = new Parser()
    .on('openTag', (name, attributes) => visitor.open(local(name), attributes))
    .on('closeTag', (name) => visitor.close?.(local(name)))
    .on('text', (text) => visitor.text?.(text))
    .on('cdata', (text) => visitor.text?.(text.replaceAll('&', '&amp;')));
  const decoder = new TextDecoder();
  unpack((piece) => {
    parser.write(decoder.decode(piece, { stream: true }));
    return !visitor.hasEnough?.();
  });
  if (!visitor.hasEnough?.()) parser.end();
}
