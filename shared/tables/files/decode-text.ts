import { decodeDosText, isDosCodePage } from './dos-code-pages';
import { UnreadableFile } from './sheet';

export const ENCODINGS = [
  { name: 'utf-8', label: 'Unicode (UTF-8)' },
  { name: 'utf-16le', label: 'Unicode (UTF-16)' },
  { name: 'utf-16be', label: 'Unicode (UTF-16, big-endian)' },
  { name: 'windows-1252', label: 'Western European (Windows-1252)' },
  { name: 'windows-1250', label: 'Central European (Windows-1250)' },
  { name: 'windows-1251', label: 'Cyrillic (Windows-1251)' },
  { name: 'windows-1253', label: 'Greek (Windows-1253)' },
  { name: 'windows-1254', label: 'Turkish (Windows-1254)' },
  { name: 'windows-1255', label: 'Hebrew (Windows-1255)' },
  { name: 'windows-1256', label: 'Arabic (Windows-1256)' },
  { name: 'windows-1257', label: 'Baltic (Windows-1257)' },
  { name: 'windows-1258', label: 'Vietnamese (Windows-1258)' },
  { name: 'windows-874', label: 'Thai (Windows-874)' },
  { name: 'shift_jis', label: 'Japanese (Shift_JIS)' },
  { name: 'gbk', label: 'Simplified Chinese (GBK)' },
  { name: 'big5', label: 'Traditional Chinese (Big5)' },
  { name: 'euc-kr', label: 'Korean (EUC-KR)' },
  { name: 'macintosh', label: 'Western European (Mac)' },
  { name: 'ibm850', label: 'Western European (DOS 850)' },
  { name: 'ibm852', label: 'Central European (DOS 852)' },
  { name: 'ibm437', label: 'United States (DOS 437)' },
] as const;

const OTHER_NAMES = new Map(
  Object.entries({
    '932': 'shift_jis',
    '936': 'gbk',
    '949': 'euc-kr',
    '950': 'big5',
    '65001': 'utf-8',
    '1200': 'utf-16le',
    '10000': 'macintosh',
    '866': 'ibm866',
    ansi: 'windows-1252',
    utf8sig: 'utf-8',
    utf8bom: 'utf-8',
    utf16: 'utf-16le',
    macroman: 'macintosh',
  }),
);

/** The standard name for `cp1252`, `Shift-JIS`, `latin1` and the like; undefined for an unknown encoding. */
export function encodingNamed(name: string): string | undefined {
  const squeeze = (text: string): string => text.toLowerCase().replace(/[-_ ]|^(?:cp|windows|win|ibm|dos|oem)/g, '');
  const known = ENCODINGS.find((encoding) => squeeze(encoding.name) === squeeze(name))?.name;
  if (known && isDosCodePage(known)) return known;
  try {
    return new TextDecoder(known ?? OTHER_NAMES.get(squeeze(name)) ?? name.replace(/^latin-/i, 'latin')).encoding;
  } catch {
    return undefined;
  }
}

/** Bytes that make no character become U+FFFD. */
export function decodeText(bytes: Uint8Array, encoding: string): string {
  const name = encodingNamed(encoding);
  if (!name) throw new UnreadableFile(`"${encoding}" is not a known encoding. Try utf-8, windows-1252 or shift_jis.`);
  if (isDosCodePage(name)) return decodeDosText(bytes, name);
  const decoder = new TextDecoder(name);
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no euro sign, dashes or curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function isValidText(bytes: Uint8Array, encoding: string): boolean {
  if (isDosCodePage(encoding)) return true;
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
