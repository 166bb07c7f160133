import { UNIT_NAMES } from '../cells/notation';
import { QUALIFIERS, TERMS, type Language } from './language';
import { entriesOf, LANGUAGES, plainText, splitWords } from './languages';

export interface Translation {
  /** The header in English words and in their English order. */
  readonly english: string;
  /** All that have it so. */
  readonly languages: readonly Language[];
}

interface Glossary {
  readonly language: Language;
  readonly fillers: ReadonlySet<string>;
  /** By the letters of a word or phrase, without its fillers. */
  readonly terms: ReadonlyMap<string, readonly string[]>;
  readonly units: ReadonlyMap<string, string>;
}

/** A stretch of a header, and its terms unless it is unknown. */
interface Piece {
  readonly letters: string;
  readonly terms?: readonly string[];
}

/** What headers in any language borrow from English. */
const BORROWED: Language['headers'] = {
  setup: 'setup, set up',
  'lead time': 'lead time',
  status: 'status',
  no: 'no, nr, id',
  per: 'per',
  pieces: 'pcs, pc, st',
};
const BORROWED_UNITS = { s: 's, sec', min: 'min, mins', h: 'h, hr, hrs', d: 'd' };
const UNITS: readonly string[] = [...Object.values(UNIT_NAMES), 'weeks'];
const PLACES = new Map<string, number>(TERMS.map((term, place) => [term, place]));
const LONGEST_PHRASE = 40;
const BRACKETS = /[([{【][^()[\]{}【】]*[)\]}】]/g;
/** A letter from the papers, or an "of" that is no order. */
const PLAINLY_ENGLISH = /^[a-zA-Z]$|(?:[Nn]o|NO|[Nn]r|#)\.?[ _]?(?:of|Of|OF)[ _]?[a-zA-Z]/;
const UNSPACED = /[\u3040-\u30ff\u3400-\u9fff]/;

function wordsIn(text: string): string[] {
  const spaced = text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replaceAll('/', ' per ')
    .replace(/[#№]/g, ' no ');
  return plainText(spaced).match(/[\p{L}\p{N}]+/gu) ?? [];
}

const isQualifier = (term: string): boolean => QUALIFIERS.some((word) => word === term);

/** An adjective agrees with its noun: "previsto" stands for "prevista", "previstos" and "previsti" too. */
const otherEndings = (words: string): string =>
  splitWords(words)
    .filter((word) => /\p{L}{5}[ao]$/u.test(word))
    .flatMap((word) => ['o', 'a', 'os', 'as', 'e', 'i'].map((ending) => word.slice(0, -1) + ending))
    .join();

function glossaryOf(language: Language): Glossary {
  const fillers = new Set(splitWords(language.fillers).map(plainText));
  const keyOf = (phrase: string): string => {
    const words = wordsIn(phrase);
    return words.filter((word) => !fillers.has(word) || words.length === 1).join('');
  };
  const byLetters = <Value>(entries: readonly (readonly [Value, string])[]): Map<string, Value> =>
    new Map(entries.flatMap(([value, words]) => splitWords(words).map((phrase) => [keyOf(phrase), value])));
  const listed = [BORROWED, language.headers].flatMap((some) => Object.entries(some));
  const inflected = listed.flatMap(([term, words]) => (isQualifier(term) ? [[term, otherEndings(words)]] : []));
  const headers = [...inflected, ...listed];
  const units = [BORROWED_UNITS, language.units].flatMap((some) => entriesOf(some));
  return {
    language,
    fillers,
    terms: byLetters(headers.map(([terms, words]) => [terms.split('+'), words])),
    units: byLetters(units.map(([unit, words]) => [UNIT_NAMES[unit], words])),
  };
}

let glossaries: Glossary[] | undefined;

const unknownIn = (pieces: readonly Piece[]): number =>
  pieces.reduce((count, { letters, terms }) => count + (terms ? 0 : letters.length), 0);

/** Cuts a text so that the fewest letters stay unknown, and then into the fewest pieces. */
function cut(text: string, { language, fillers, terms, units }: Glossary): Piece[] {
  const words = wordsIn(text).filter(
    (word, at, all) => !fillers.has(word) || (at === all.length - 1 && units.has(word)),
  );
  const letters = words.join('');
  const ends = words.map((_, at) => words.slice(0, at + 1).join('').length);
  const best: (Piece[] | undefined)[] = [[]];
  const costOf = (pieces: readonly Piece[]): number => 100 * unknownIn(pieces) + pieces.length;
  for (let from = 0; from < letters.length; from++) {
    const before = best[from];
    const wordEnd = ends.find((end) => end > from) ?? 0;
    const startsWord = from === 0 || ends.includes(from);
    for (let to = from + 1; before && to <= Math.max(wordEnd, Math.min(letters.length, from + LONGEST_PHRASE)); to++) {
      if (!language.hasCompounds && !ends.includes(to)) continue;
      const part = letters.slice(from, to);
      const isWord = startsWord && ends.includes(to);
      // Inside a word, a single Latin letter can only be a link, as the "s" in Dutch.
      const isLink = !isWord && fillers.has(part) && from > 0;
      const unit = isWord || !/^[a-z]$/.test(part) ? units.get(part) : undefined;
      const known = isLink ? [] : (terms.get(part) ?? (unit === undefined ? undefined : [unit]));
      const mayBeUnknown = UNSPACED.test(letters) ? to <= wordEnd : startsWord && to === wordEnd;
      const pieces = [...before, { letters: part, terms: known }];
      const rival = best[to];
      if ((known || mayBeUnknown) && (!rival || costOf(pieces) < costOf(rival))) best[to] = pieces;
    }
  }
  return best[letters.length] ?? [{ letters }];
}

/** "Hora" is a time of day, but an hour in brackets or after "per". "Pieza" is a part, but a piece there. */
function termsIn(pieces: readonly Piece[], { units }: Glossary, isBracketed: boolean): string[] {
  return pieces.flatMap(({ letters, terms = [letters] }, at) => {
    const isMeasure = isBracketed || pieces[at - 1]?.terms?.[0] === 'per';
    const unit = isMeasure ? units.get(letters) : undefined;
    return unit ?? (isMeasure && terms[0] === 'part' ? 'pieces' : terms);
  });
}

/** Ties "per" to its neighbours. Between other words it was only a slash. */
const withRates = (terms: readonly string[]): string[] =>
  terms
    .join('|')
    .replace(/\bper\|(\d+)(?:\|pieces)?/, 'per $1 pieces')
    .replace(/\bper\|pieces\b/, 'per piece')
    .replace(/\b(?:(pieces)\|)?per\|(seconds|minutes|hours|days|cycle|batch)\b/, '$1 per $2')
    .split('|')
    .map((term) => term.trim())
    .filter((term) => term && term !== 'per');

const isRate = (term: string): boolean => /\bper /.test(term);

function inEnglishOrder(terms: readonly string[]): string {
  const placeOf = (term: string): number =>
    UNITS.includes(term) ? TERMS.length + 1 : isRate(term) ? TERMS.length : (PLACES.get(term) ?? -1);
  const has = (pattern: RegExp): boolean => terms.some((term) => pattern.test(term));
  const isNeedless = (term: string): boolean =>
    (term === 'pieces' && has(/^(?:quantity|time)$|^per (?:piece|\d)/)) ||
    (/^(?:count|quantity|no)$/.test(term) && terms.length === 2 && has(/^(?:hours|minutes)$/)) ||
    (term === 'no' && has(/^(?:code|cavities)$/));
  const words = [...new Set(terms)].filter((term) => !isNeedless(term)).sort((a, b) => placeOf(a) - placeOf(b));
  return words
    .join(' ')
    .replace(/\b(?:manufacturing|production|work) order (?=quantity|status)/, 'order ')
    .replace(/^(?:production|capacity) per /, 'output per ');
}

function translateBy(header: string, glossary: Glossary): { english: string; doubt: number } | undefined {
  const [outside, ...brackets] = [header.replace(BRACKETS, ' '), ...(header.match(BRACKETS) ?? [])];
  const pieces = cut(outside, glossary);
  const unknown = unknownIn(pieces.filter(({ letters }) => !/^\d+$/.test(letters)));
  const own = pieces.filter(({ letters, terms }) => terms?.length && terms.join('').replaceAll(' ', '') !== letters);
  const known = pieces.reduce((count, { letters }) => count + letters.length, 0) - unknown;
  // A short word may be another language's by chance, so a header that is not known whole needs a long one that
  // does not look English.
  const isTelling = own.some(
    ({ letters, terms = [] }) =>
      UNSPACED.test(letters) || (letters.length > 4 && !letters.startsWith(terms[0].slice(0, 5))),
  );
  const isForeign =
    /[^ -~]/.test(outside) || (own.length > 0 ? own.some(({ letters }) => letters.length > 1) : pieces.length > 1);
  if (unknown > 0 ? !isTelling || known <= unknown : !isForeign) return undefined;
  const inside = brackets
    .flatMap((text) => withRates(termsIn(cut(text, glossary), glossary, true)))
    .filter((term) => UNITS.includes(term) || isRate(term) || isQualifier(term));
  const unread = brackets.reduce((count, text) => count + unknownIn(cut(text, glossary)), 0);
  const english = inEnglishOrder([...withRates(termsIn(pieces, glossary, false)), ...inside]);
  return {
    english: header.includes('%') ? `${english} %` : english,
    doubt: 100 * unknown + unread + pieces.length / 100,
  };
}

/** By the language that knows the most of the header. Undefined if none knows enough. */
export function translateHeader(header: string): Translation | undefined {
  if (header.length > 80 || !/\p{L}/u.test(header) || PLAINLY_ENGLISH.test(header)) return undefined;
  const text = header.normalize('NFKC');
  const found = (glossaries ??= LANGUAGES.map(glossaryOf))
    .flatMap((glossary) => {
      const translated = translateBy(text, glossary);
      return translated ? [{ ...translated, language: glossary.language }] : [];
    })
    .sort((a, b) => a.doubt - b.doubt);
  const english = found.at(0)?.english;
  return english && english !== 'per piece'
    ? { english, languages: found.filter((one) => one.english === english).map(({ language }) => language) }
    : undefined;
}
