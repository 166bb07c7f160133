const LONGEST_NAME = 31;

/** Whole letters, since half of a pair would damage the workbook. Excel refuses an apostrophe at either end. */
const cut = (name: string, length: number): string =>
  name
    .slice(0, length)
    .replace(/\p{Surrogate}/gu, '')
    .replace(/^[\s']+|[\s']+$/g, '');

/** The nearest names that Excel allows: short, without `\ / ? * : [ ]`, and different whatever the letter case. */
export function sheetNames(wanted: readonly string[]): string[] {
  // Excel keeps this name for itself.
  const taken = new Set(['HISTORY']);
  return wanted.map((name) => {
    const allowed = name.replace(/[\\/?*:[\]]|_(?=x[\da-f]{4}_)/gi, '-').replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? ` (${count})` : '';
      const free = (cut(allowed, LONGEST_NAME - suffix.length) || 'Sheet') + suffix;
      if (taken.has(free.toUpperCase())) continue;
      taken.add(free.toUpperCase());
      return free;
    }
  });
}
