/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export const guardText = (text: string): string => (/^'*[=+\-@＝＋－＠\t\r]/.test(text) ? `'${text}` : text);

/** Undoes `guardText`, and the `="000123"` with which other programs keep an id's zeros. */
export function unguardText(text: string): string {
  if (/^'+[=+\-@＝＋－＠]/.test(text)) return text.slice(1);
  return /^="[^"]*"$/.test(text) ? text.slice(2, -1).trim() : text;
}
