/** HTML or SVG that is safe to put in a page. Only `html` makes it from text, so users' text cannot become markup. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = string | number | Markup | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

// A long list fills one template thousands of times.
const tightened = new WeakMap<TemplateStringsArray, string[]>();

/** A template that escapes every text put into it. */
export function html(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  const tight = tightened.get(parts) ?? parts.map((part) => part.replace(/\n\s*/g, '\n'));
  tightened.set(parts, tight);
  return new Markup(tight.reduce((source, part, at) => source + sourceOf(contents[at - 1]) + part));
}
