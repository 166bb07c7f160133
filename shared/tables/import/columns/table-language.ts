import { textOf } from '../../cells/cell';
import { cellAt } from '../../files/sheet';
import type { Language } from '../../languages/language';
import { LANGUAGES } from '../../languages/languages';
import type { HeadedTable } from '../layout/find-header';
import { headerKey, headerMeaning, translationOf, type HeaderMeaning } from './header-meaning';

/** Behind every header in English or German, in a table that is mostly in those. */
const FOREIGN_RANK = 10;
/** Under this rank a header names the orders that are made, and no sales order. */
const STRONG_ID = 1.5;

const isShortWord = (header: string): boolean => /^[a-z/.]{1,5}$/i.test(header);

/** The languages of at least `least` headers, beside the one at `except`. */
function languagesOf(headers: readonly string[], except: number, least: number): Language[] {
  const all = headers.flatMap((header, index) => (index === except ? [] : (translationOf(header)?.languages ?? [])));
  return all.filter((language) => all.filter((other) => other === language).length >= least);
}

const textsIn = ({ rows }: HeadedTable, index: number): string[] => rows.map((row) => textOf(cellAt(row, index)));

/** 10, 20, 10, 20 are operations, whatever else "OP" may stand for. */
function holdsStepNumbers(table: HeadedTable, index: number): boolean {
  const texts = textsIn(table, index);
  return texts.every((text) => /^0*\d{0,3}$/.test(text)) && new Set(texts).size < texts.length;
}

/**
 * What each header means beside the others. "OP" is an order in a Portuguese table, and a short word such as "Fine" or
 * "CT" in an English one is foreign only if another header is in its language.
 */
export function meaningsInTable(table: HeadedTable): (HeaderMeaning | undefined)[] {
  const { headers } = table;
  const meanings = headers.map(headerMeaning);
  const count = (isTranslated: boolean): number =>
    meanings.filter((meaning) => meaning && Boolean(meaning.isTranslated) === isTranslated).length;
  if (!headers.some(translationOf)) return meanings;
  const penalty = count(true) >= count(false) ? 0.1 : FOREIGN_RANK;

  const isTimedAsWritten = meanings.some(
    (one) => one && !one.isTranslated && /^(?:duration|time_per_piece)$/.test(one.role),
  );

  const falseFriend = (header: string, index: number): HeaderMeaning | undefined => {
    const key = headerKey(header.replace(/[([（].*/, ''));
    if (!LANGUAGES.some(({ falseFriends = {} }) => Object.hasOwn(falseFriends, key))) return undefined;
    const [english] = languagesOf(headers, index, 2).flatMap(({ falseFriends = {} }) =>
      Object.hasOwn(falseFriends, key) ? falseFriends[key] : [],
    );
    const meaning = english === undefined ? undefined : headerMeaning(english);
    const rivals = meanings.filter((other, at) => at !== index && other?.role === meaning?.role);
    const isTaken = rivals.some((other) => other && (other.role !== 'job' || other.rank < STRONG_ID));
    const own = meanings[index];
    const isOnlyOne = own && own.role !== 'job' && meanings.filter((other) => other?.role === own.role).length === 1;
    const isNeeded = isOnlyOne && rivals.length > 0 && (own.isTranslated || holdsStepNumbers(table, index));
    // An order has a number.
    if (own?.role === 'operation' && !own.isTranslated && !textsIn(table, index).some((text) => /\d/.test(text)))
      return undefined;
    return meaning && !isTaken && !isNeeded ? { ...meaning, isTranslated: true } : undefined;
  };
  return headers.map((header, index) => {
    const friend = falseFriend(header, index);
    const meaning = friend ?? meanings[index];
    if (!meaning?.isTranslated) return meaning;
    const isByChance =
      !friend &&
      isTimedAsWritten &&
      isShortWord(header) &&
      !languagesOf(headers, index, 1).some((language) => translationOf(header)?.languages.includes(language));
    return isByChance ? undefined : { ...meaning, rank: meaning.rank + penalty };
  });
}
