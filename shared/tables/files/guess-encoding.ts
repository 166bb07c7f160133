import { analyse } from 'chardet';
import { decodeText, encodingNamed, isValidText } from './decode-text';

const SAMPLE_BYTES = 16_384;

/** The encoding that a byte-order mark names. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Digits, separators and line ends put a zero in every other byte of UTF-16. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= sample.length / 10 + 4 * Math.min(...zeros)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Also true of UTF-8 with a few stray bytes, which are then reported where they stand. */
function isUtf8(bytes: Uint8Array): boolean {
  if (isValidText(bytes, 'utf-8')) return true;
  const sample = decodeText(bytes, 'utf-8').replace(/[^\u0080-\uffff]+/g, '');
  const stray = sample.length - sample.replaceAll('\ufffd', '').length;
  return stray * 4 <= sample.length;
}

/** Whether a word with letters beyond ASCII looks like writing when read in some code page. */
type WordTest = (word: string) => boolean;

const SANE_CASE = /^(?!.*\p{Ll}\p{Lu})/u;
const SIGNS = /^[€£°µ§®™©×–—‘’“”„…±²³½¼¾·ºª]{1,2}$/;
const latin: WordTest = (word) =>
  /^[\p{Script=Latin}’–]+[²³®™°º“”]?$/u.test(word.replace(/^[„“°µ]/, '')) &&
  !/[^A-Za-z]{4}|^[^A-Za-z]{2,}$|ƒ|\p{Ll}[^\P{Lu}A-Z]/u.test(word);
const script = (name: string): WordTest => {
  const letters = new RegExp(`^[\\p{Script=${name}}\\p{M}«»№–]+$`, 'u');
  return (word) => letters.test(word) && SANE_CASE.test(word);
};

/** The everyday characters of a double-byte code page lie in a few of its rows. */
function everyday(encoding: string, leads: readonly (readonly [number, number])[], firstTrail: number): WordTest {
  const bytes: number[] = [];
  for (const [from, to] of leads) {
    for (let lead = from; lead <= to; lead++) {
      for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x0a);
    }
  }
  const known = new Set(decodeText(Uint8Array.from(bytes), encoding).replaceAll('\ufffd', ''));
  // One such character inside a Latin word is an accented letter that swallowed its neighbour.
  return (word) =>
    [...word].every((letter) => letter < '\u0080' || known.has(letter)) &&
    !/^[A-Za-z]*[a-z][^A-Za-z][A-Za-z]*$|^[A-Za-z]*[^A-Za-z][a-z]+$/.test(word);
}

/** In order of preference, among those that read equally well. */
function codePages(): [string, WordTest][] {
  // prettier-ignore
  const japanese = everyday('shift_jis', [[0x81, 0x84], [0x87, 0x9f]], 0x40);
  // prettier-ignore
  return [
    ['windows-1252', latin],
    ['windows-1250', latin],
    ['windows-1254', latin],
    ['windows-1251', script('Cyrillic')],
    ['euc-kr', everyday('euc-kr', [[0xa1, 0xa3], [0xb0, 0xc8]], 0xa1)],
    ['gbk', everyday('gbk', [[0xa1, 0xa3], [0xb0, 0xd7]], 0xa1)],
    ['shift_jis', (word) => japanese(word.replace(/(?<![a-z])[｡-ﾟ]{2,}/g, ''))],
    ['big5', everyday('big5', [[0xa1, 0xc6]], 0x40)],
    ['windows-1253', script('Greek')],
    ['windows-1255', script('Hebrew')],
    ['windows-1256', script('Arabic')],
    ['windows-874', script('Thai')],
    ['ibm850', latin],
    ['ibm852', latin],
  ];
}

let wordTests: ReturnType<typeof codePages> | undefined;

/** The words of a text that have more than ASCII in them. */
const foreignWords = (text: string): string[] =>
  (text.match(/[A-Za-z\u0080-\u009f\u00a1-\uffff]+/g) ?? []).filter((word) => /[^A-Za-z]/.test(word));

/** Whole lines, from the first one that has a byte beyond ASCII. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const from =
    bytes.lastIndexOf(
      0x0a,
      bytes.findIndex((byte) => byte > 0x7f),
    ) + 1;
  const lineEnd = bytes.indexOf(0x0a, from + SAMPLE_BYTES);
  return bytes.subarray(from, lineEnd < 0 ? from + 2 * SAMPLE_BYTES : Math.min(lineEnd, from + 2 * SAMPLE_BYTES));
}

/** The first word that shows whether an encoding is the right one. */
export const exampleWord = (bytes: Uint8Array, encoding: string): string =>
  foreignWords(decodeText(sampleOf(bytes), encoding))[0] ?? '';

/**
 * The likeliest encoding, or several when the bytes leave it open. Statistics alone fail on a table, which has few
 * words, so they only choose among the code pages in which those words look like writing.
 */
export function guessEncodings(bytes: Uint8Array): string[] {
  const certain = markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (certain) return [certain];
  const sample = sampleOf(bytes);
  const readings = (wordTests ??= codePages())
    .filter(([name]) => encodingNamed(name))
    .map(([name, test]) => {
      const words = foreignWords(decodeText(sample, name));
      const good = words.filter((word) => SIGNS.test(word) || test(word)).length;
      return { name, isLatin: test === latin, share: words.length > 0 ? good / words.length : 1 };
    });
  const bestShare = Math.max(...readings.map(({ share }) => share));
  const best = readings.filter(({ share }) => share >= bestShare - 0.05);
  if (bestShare < 0.6) return readings.sort((a, b) => b.share - a.share).map(({ name }) => name);

  const confidences = new Map<string | undefined, number>();
  for (const { name, confidence } of analyse(sample).reverse()) {
    confidences.set(encodingNamed(name.replace('ISO-8859-2', '1250').replace('GB18030', 'gbk')), confidence);
  }
  const confidence = (name: string): number => confidences.get(name) ?? 0;
  // Western European and Cyrillic files far outnumber those of their look-alikes, so they need no question.
  const usual =
    best[0].isLatin || (best[0].name === 'windows-1251' && best.every(({ name }) => name.startsWith('windows')));
  const rivals = best.filter(({ isLatin }) => isLatin === best[0].isLatin).map(({ name }) => name);
  const [first, second] = [...rivals].sort((a, b) => confidence(b) - confidence(a));
  if (!second || confidence(first) > confidence(second) + 10) return [first];
  return usual ? [rivals[0]] : rivals;
}
