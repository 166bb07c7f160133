import { textAt } from '../../files/sheet';
import type { Language } from '../../languages/language';
import { LANGUAGES } from '../../languages/languages';
import type { HeadedTable } from '../layout/find-header';
import { beforeBracket, headerKey, headerMeaning, translationOf, type HeaderMeaning } from './header-meaning';
import type { Role } from './vocabulary';

/** Behind every header in English or German, in a table that is mostly in those. */
const FOREIGN_RANK = 10;
/** Under this rank a header names the orders that are made, and no sales order. */
const STRONG_ID = 1.5;
/** A table is of no use without these. */
const NEEDED = /^(?:duration|quantity|due)$/;

const isShortWord = (header: string): boolean => /^[a-z/.]{1,5}$/i.test(header);

/** The languages of at least `least` headers, beside the one at `except`. */
function languagesOf(headers: readonly string[], except: number, least: number): Language[] {
  const all = headers.flatMap((header, index) => (index === except ? [] : (translationOf(header)?.languages ?? [])));
  return all.filter((language) => all.filter((other) => other === language).length >= least);
}

const textsIn = ({ rows }: HeadedTable, index: number): string[] => rows.map((row) => textAt(row, index));

/** 10, 20, 10, 20 are operations, whatever else "OP" may stand for. */
function holdsStepNumbers(table: HeadedTable, index: number): boolean {
  const texts = textsIn(table, index);
  return texts.every((text) => /^0*\d{0,3}$/.test(text)) && new Set(texts).size < texts.length;
}

type Meanings = readonly (HeaderMeaning | undefined)[];

/** "OP" is an order in a Portuguese table, unless another column is the order or this one is needed as it is. */
function asFalseFriend(table: HeadedTable, meanings: Meanings, index: number): HeaderMeaning | undefined {
  const key = headerKey(beforeBracket(table.headers[index]));
  const hasIt = ({ falseFriends = {} }: Language): boolean => Object.hasOwn(falseFriends, key);
  const english = LANGUAGES.some(hasIt) && languagesOf(table.headers, index, 2).find(hasIt)?.falseFriends?.[key];
  const [meaning, own] = [english ? headerMeaning(english) : undefined, meanings[index]];
  if (!meaning) return undefined;
  const othersWith = (role: Role): HeaderMeaning[] =>
    meanings.flatMap((other, at) => (at !== index && other?.role === role ? other : []));
  const rivals = othersWith(meaning.role);
  const isTaken = rivals.some(({ role, rank }) => role !== 'job' || rank < STRONG_ID);
  const isOnlyOne = own && own.role !== 'job' && othersWith(own.role).length === 0;
  const isNeeded = isOnlyOne && rivals.length > 0 && (own.isTranslated || holdsStepNumbers(table, index));
  const lacksNumbers = own?.role === 'operation' && !own.isTranslated && !/\d/.test(textsIn(table, index).join(''));
  return isTaken || isNeeded || lacksNumbers ? undefined : { ...meaning, isTranslated: true };
}

/** In an English or German table, a short word such as "Fine" or "OT" is foreign only beside more of its language. */
function isForeignByChance({ headers }: HeadedTable, index: number): boolean {
  const own = translationOf(headers[index])?.languages ?? [];
  return isShortWord(headers[index]) && !languagesOf(headers, index, 1).some((language) => own.includes(language));
}

/** What each header means beside the others. */
export function meaningsInTable(table: HeadedTable): Meanings {
  const meanings = table.headers.map(headerMeaning);
  if (!table.headers.some(translationOf)) return meanings;
  const known = meanings.flatMap((meaning) => meaning ?? []);
  const isForeign = 2 * known.filter(({ isTranslated }) => isTranslated).length >= known.length;
  const isRouted = known.some(({ role }) => role === 'operation');
  return meanings.map((own, index) => {
    const meaning = asFalseFriend(table, meanings, index) ?? own;
    if (!meaning?.isTranslated) return meaning;
    if (isForeign) return { ...meaning, rank: meaning.rank + 0.1 };
    const repeats = (): boolean => new Set(textsIn(table, index)).size < table.rows.length;
    const isNoId = meaning.role === 'job' && !isRouted && repeats();
    const isMissed = NEEDED.test(meaning.role) && known.filter(({ role }) => role === meaning.role).length === 1;
    const isUnlikely = isNoId || (meaning === own && !isMissed && isForeignByChance(table, index));
    return isUnlikely ? undefined : { ...meaning, rank: meaning.rank + FOREIGN_RANK };
  });
}
