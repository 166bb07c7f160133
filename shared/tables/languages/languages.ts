import { foldText } from '../cells/cell';
import { CHINESE } from './chinese';
import { DUTCH } from './dutch';
import { FRENCH } from './french';
import { ITALIAN } from './italian';
import { JAPANESE } from './japanese';
import type { Language } from './language';
import { POLISH } from './polish';
import { PORTUGUESE } from './portuguese';
import { SPANISH } from './spanish';

/** Those beside English and German, which the importer's own patterns know. */
export const LANGUAGES: readonly Language[] = [SPANISH, PORTUGUESE, FRENCH, ITALIAN, DUTCH, POLISH, CHINESE, JAPANESE];

/** Folded, and without accents, which many exports drop. Kana keep their marks. */
export function plainText(text: string): string {
  if (!/[^ -~]/.test(text)) return foldText(text);
  const bare = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return foldText(bare).replaceAll('ł', 'l');
}

export const splitWords = (words: string): string[] => words.split(/,\s*/).filter(Boolean);

/** Finds what a word means in any of the languages. Its accents decide only between words that differ in nothing else. */
export function lookUpIn<Meaning extends string | number>(
  entriesOf: (language: Language) => Iterable<readonly [Meaning, string]>,
): (text: string) => Meaning | undefined {
  let meanings: Map<string, Meaning> | undefined;
  const gather = (): Map<string, Meaning> => {
    const entries = LANGUAGES.flatMap((language) => [...entriesOf(language)]);
    const words = entries.flatMap(([meaning, some]) => splitWords(some).map((word) => [word, meaning] as const));
    return new Map([...words.map(([word, meaning]) => [plainText(word), meaning] as const), ...words]);
  };
  return (text) => (meanings ??= gather()).get(foldText(text)) ?? meanings.get(plainText(text));
}

export const entriesOf = <Key extends string>(record: Readonly<Record<Key, string>>): [Key, string][] =>
  Object.entries(record) as [Key, string][];

/** Whether a text is one of the words that some language has for this. */
export function isWordFor(meaning: keyof Language['cells']): (text: string) => boolean {
  const lookUp = lookUpIn(({ cells }) => [[meaning, cells[meaning]]]);
  return (text) => lookUp(text) !== undefined;
}

/** The words for "pieces", as alternatives of a pattern. */
export const PIECE_WORDS = LANGUAGES.flatMap(({ headers }) => splitWords(headers.pieces ?? '')).join('|');
