export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

const LONGEST_TEXT = 32_767;

/** What XML cannot hold is written as `_x0001_`, and so is the underscore of a text that only looks like that. */
export function escaped(text: string): string {
  const code = (sign: string): string => sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text
    .slice(0, LONGEST_TEXT)
    .replace(/_(?=x[\da-fA-F]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/gu, (sign) => `_x${code(sign)}_`)
    .replace(/[&<>"]/g, (sign) => `&#x${code(sign)};`);
}
