import { COLUMNS } from '../../../project/project';
import { isExtra } from '../../cells/column-titles';
import { isMomentColumn, isSpanColumn, type DurationUnit } from '../../cells/notation';
import { unitNamed, usualUnitNamed } from '../../cells/read-span';
import { translateHeader, type Translation } from '../../languages/translate-header';
import { composedLeadTime, composedLink, composedTime, composedWorkCentre } from './composed-headers';
import { FURTHER_VOCABULARY } from './further-vocabulary';
import { VOCABULARY, type Nuance, type Role, type Vocabulary } from './vocabulary';

export interface HeaderMeaning {
  readonly role: Role;
  /** Among the headers for one role, the lowest is the best. */
  readonly rank: number;
  readonly nuance?: Nuance;
  /** Format version 1 gave this header no meaning. */
  readonly isFurther?: boolean;
  /** The header is in another language. Format version 1 gave it no meaning either. */
  readonly isTranslated?: boolean;
}

const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', '#': ' no ', '/': ' per ' };

/** `Prod. OrderNo.` gives prod, order, no. */
export function headerWords(header: string): string[] {
  const spaced = header
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return (
    spaced
      .toLowerCase()
      .replace(/[äöüß#/]/g, (sign) => SPELLED_OUT[sign])
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** The same for every spelling of a header. */
export const headerKey = (header: string): string => headerWords(header).join('');

export const beforeBracket = (header: string): string => header.replace(/[([（].*/, '');

type Meanings = ReadonlyMap<string, HeaderMeaning>;

function meaningsOf(vocabulary: Vocabulary): Meanings {
  const meanings = new Map<string, HeaderMeaning>();
  for (const [role, tiers] of Object.entries(vocabulary)) {
    tiers.forEach((tier, rank) => {
      const [headers, nuance] = typeof tier === 'string' ? [tier] : tier;
      for (const key of headers.split(',').map(headerKey)) {
        // Some exports drop the dots of an umlaut.
        for (const spelling of [key, key.replace(/([aou])e/g, '$1')])
          meanings.set(spelling, { role: role as Role, rank, nuance });
      }
    });
  }
  return meanings;
}

const [MEANINGS, FURTHER_MEANINGS] = [VOCABULARY, FURTHER_VOCABULARY].map(meaningsOf);
const FURTHER_RANK = 10;

const PIECE = /^(?:pieces?|pcs?|units?|parts?|items?|each|ea|stueck|stk|st|teil|einheit)$/;
const PER = /^(?:per|pro|je|in)$/;
const BRACKETS = /[([{][^()[\]{}]*[)\]}]/g;
const TABLE_NAME = /^(?:job(?:head|oper|opdtl|asmbl|prod)|order(?:hed|dtl|rel)|afko|afvc|afvv|aufk|calculated)[._ -]/i;
const PLANNED = /^(?:planned|plan|expected|estimated|est|standard|std|total|geplante[rs]?|erwartete[rs]?|soll)/;
/** Words that make a column a record of the past, or about something other than the job. */
const NOT_A_PLAN = /\b(?:actual|(?<!oper per )act|real|ist|payment|invoice|deviation|abweichung)\b/;

const PER_BATCH = /(?:\/|\b(?:per|pro|je)) ?(10{1,2}|1[.,]?000)(?!\d) ?(?:pieces|pcs?|units|parts|stück|stk|st)?\b/i;

/** The pieces that a time is for: 100 in `Run time (min/100 pcs)`, and mostly 1. */
export const batchSize = (header: string): number =>
  Number(PER_BATCH.exec(inEnglish(header))?.[1].replace(/\D/, '') ?? 1);

const PER_HOUR = /^(?:[up]ph|hourly(?:output|production|capacity))$/;

type HeaderUnit = DurationUnit | { readonly unusable: string } | undefined;

/** The unit of time that a header names, or the word for one that has no fixed length here. */
export function headerUnit(header: string): HeaderUnit {
  const bracketed = (): HeaderUnit =>
    headerWords(header.normalize('NFKC').match(BRACKETS)?.join(' ') ?? '')
      .filter((word) => !/^[a-z]$/.test(word))
      .map(unitNamed)
      .find(Boolean);
  return unitAsWritten(inEnglish(header)) ?? unitAsWritten(header) ?? bracketed();
}

function unitAsWritten(header: string): HeaderUnit {
  if (/h:mm/i.test(header)) return 'h';
  if (/m:ss/i.test(header)) return 'min';
  if (PER_HOUR.test(headerKey(header))) return 'h';
  const words = headerWords(header);
  const unusable = words.find((word) =>
    /^(?:ms|weeks?|wochen?|months?|monate?|shifts?|schichten?|industrieminuten?)$/.test(word),
  );
  if (unusable) return { unusable };
  return words
    .map((_, index) => unitAt(words, index))
    .reverse()
    .find(Boolean);
}

function unitAt(words: readonly string[], index: number): DurationUnit | undefined {
  // At the front, one letter is a symbol from the papers, and "Std" is "standard".
  const isOther =
    index === 0 && words[1] !== 'per' && (words[0].length === 1 || (words[0] === 'std' && words.length > 1));
  return isOther ? undefined : usualUnitNamed(words[index]);
}

function lookUp(key: string, meanings: Meanings): HeaderMeaning | undefined {
  const ifRole = (stem: string, fits: (role: Role) => boolean, penalty = 0): HeaderMeaning | undefined => {
    const meaning = stem.length > 1 ? meanings.get(stem) : undefined;
    return meaning && fits(meaning.role) ? { ...meaning, rank: meaning.rank + penalty } : undefined;
  };
  const isName = (role: Role): boolean => ['job', 'operation', 'machine', 'family', 'after', 'tool'].includes(role);
  const isMoment = isMomentColumn;
  const isAmount = (role: Role): boolean => role === 'quantity' || isSpanColumn(role);
  return (
    meanings.get(key) ??
    ifRole(key.replace(/(?:number|num|nbr|no|id|code|ref)$/, ''), isName, -0.25) ??
    ifRole(key.replace(/s?(?:nummer|nr)$/, ''), isName, -0.25) ??
    ifRole(key.replace(/^date|(?:date|dt|datum|on|at|am|bis)$/, ''), isMoment) ??
    ifRole(key.replace(/date(?:and)?time$/, ''), isMoment, -0.25) ??
    ifRole(key.replace(/(?:and)?time$/, ''), (role) => isMoment(role) && /date(?:and)?time$/.test(key), -0.25) ??
    ifRole(key.replace(PLANNED, '').replace(/(?:expected|planned|total|gesamt|soll)$/, ''), isAmount, 0.25)
  );
}

const isPieceAt = (words: readonly string[], index: number): boolean =>
  index > 0 && PIECE.test(words[index] ?? '') && PER.test(words[index - 1]);

const saysPerPiece = (words: readonly string[]): boolean => words.some((_, index) => isPieceAt(words, index));

function withoutMeasures(words: readonly string[]): string[] {
  const isDropped = (index: number): boolean =>
    isPieceAt(words, index) || (index < words.length && unitAt(words, index) !== undefined);
  return words.filter((word, index) => !isDropped(index) && !(PER.test(word) && isDropped(index + 1)));
}

/** Reads a header with a unit or "per piece" in it, such as `Est. Prod Hours` or `Run time (min/pc)`. */
function lookUpWithoutUnit(words: readonly string[], meanings: Meanings): HeaderMeaning | undefined {
  const kept = withoutMeasures(words);
  if (kept.length === words.length) return undefined;
  const meaning = lookUp(kept.join(''), meanings) ?? lookUp(`${kept.join('')}time`, meanings);
  if (!meaning || !/^(?:duration|time_per_piece|setup_time|lag|due|release|deadline|\w+_cost)$/.test(meaning.role)) {
    return undefined;
  }
  if (!saysPerPiece(words)) return meaning;
  return /^(?:duration|time_per_piece)$/.test(meaning.role) ? { role: 'time_per_piece', rank: 0.5 } : undefined;
}

const WORK_CENTRE =
  /^(?:(?:main|assigned|planned|default|primary|kurzbez|kurztext|bezeichnung) )?(?:work ?cent(?:er|re)|workstation|machine|resource|arbeitsplatz|maschinen?)(?: per)? ?(?:name|description|desc|bezeichnung)?$/;

/** For a header that no list has, such as `poETA`. */
function lookUpByWord(words: readonly string[]): HeaderMeaning | undefined {
  const text = words.join(' ');
  if (WORK_CENTRE.test(text)) return { role: 'machine', rank: 9 };
  const isDate = !/material|past|qty|quantity|days|start|ago|order date/.test(text);
  if (
    isDate &&
    /(?:\b(?:need|needed|required|requested|wanted)\b|wunsch|bedarf).*(?:date|by|termin|datum)$/.test(text)
  ) {
    return { role: 'due', rank: 0.5, nuance: 'promised' };
  }
  if (isDate && /\b(?:due|eta|delivery date) ?(?:date)?$|duedate$|liefertermin|faelligkeit/.test(text)) {
    if (/\b(?:sched|scheduled|planned|mrp|erp|system|geplante[rs]?)\b/.test(text)) return { role: 'due', rank: 5.5 };
    return { role: 'due', rank: /customer|cust\b|kunde/.test(text) ? 0.5 : 3.5, nuance: 'promised' };
  }
  const isDuration =
    /\b(?:duration|dauer)\b/.test(text) && !/\b(?:per|pro|je|unit|setup|wait|queue|move|pause|break)\b/.test(text);
  return isDuration ? { role: 'duration', rank: 9, nuance: 'last-resort' } : undefined;
}

const PACE_OF =
  /^(?:pieces?|pcs?|units?|parts?|items?|qty|quantity|output|rate|speed|throughput|kg|bottles|cases|boxes|bags|packs|cans|cartons|sheets|panels|boards|met(?:er|re)s|lit(?:er|re)s|lbs|shots|strokes|cycles|hits|stueck|stk|st|teile|leistung)$/;

/** `Pieces per hour`, `Rate (pcs/min)` or `UPH`. */
function lookUpPace(words: readonly string[]): HeaderMeaning | undefined {
  const per = words.findIndex((word, index) => /^(?:per|pro|je)$/.test(word) && usualUnitNamed(words[index + 1] ?? ''));
  const isPace = (per > 0 && PACE_OF.test(words[per - 1])) || PER_HOUR.test(words.join(''));
  const isPrice = /\b(?:cost|price|labou?r|burden|overhead|machine rate|scrap)\b/.test(words.join(' '));
  return isPace && !isPrice ? { role: 'time_per_piece', rank: 5, nuance: 'pace' } : undefined;
}

/** A work centre's header with more words in it, such as `Shop Workcenter & Vendor`. */
function lookUpWorkCentre(words: readonly string[]): HeaderMeaning | undefined {
  const text = words.join(' ');
  const isNamed =
    /\b(?:work ?cent(?:er|re)|work ?station|arbeitsplatz)\b|\b(?:required|scheduled|target|preferred|allocated|production|current) (?:machine|resource)(?: id| no| name)?$/.test(
      text,
    );
  const isOther =
    /\b(?:time|hours?|hrs|cost|rate|load|capacity|status|count|calendar|efficiency|next|prev|previous|last|alt|alternate|alternative|backup)\b/.test(
      text,
    );
  return isNamed && !isOther ? { role: 'machine', rank: 1.5 } : composedWorkCentre(text);
}

/** Dueline's own headers, but for those whose meaning depends on the other columns. */
const OWN_HEADERS = COLUMNS.filter((column) => !/^(?:deadline|order|assembly|operation|step)$/.test(column));

/** "Required" alone is a date, and "Required (h)" one in a plain plan. */
const TIME_REQUIRED =
  /^(?:(?:required|needed|req)[ _.]*(?:hours|hrs|minutes|mins)|(?:hours|hrs|minutes|mins)[ _.]*(?:required|needed|req))$/i;

function meaningAsWritten(header: string): HeaderMeaning | undefined {
  const own = OWN_HEADERS.find((column) => column === header);
  if (own) return { role: own, rank: -1, nuance: own === 'due' ? 'promised' : undefined };
  const name = header.slice(0, 200).replace(TABLE_NAME, '').replace(PER_BATCH, ' per piece');
  const words = headerWords(name);
  // Epicor's "Prod Std" is a rate, in a format that another column names.
  if (isExtra(header) || NOT_A_PLAN.test(words.join(' ')) || words.join('') === 'prodstd') return undefined;
  if (TIME_REQUIRED.test(name)) return { role: 'duration', rank: FURTHER_RANK, isFurther: true };
  const outside = headerWords(name.replace(BRACKETS, ' '));
  const isPerPiece = saysPerPiece(words);
  const listedIn = (meanings: Meanings): HeaderMeaning | undefined =>
    lookUp(words.join(''), meanings) ??
    lookUpWithoutUnit(words, meanings) ??
    (isPerPiece ? undefined : (lookUp(outside.join(''), meanings) ?? lookUpWithoutUnit(outside, meanings)));
  const meaning = listedIn(MEANINGS) ?? lookUpByWord(outside);
  // A bracket after "Weight" holds kilograms, "Pieces (per hour)" is no quantity, and "Machine (h)" no work centre.
  const isOtherMeasure =
    (meaning?.nuance === 'plain-only' && outside.length < words.length) ||
    (meaning?.role === 'quantity' && unitAsWritten(name) !== undefined) ||
    (meaning?.role === 'machine' && /[([](?:h|hrs?|hours|mins?|minutes|sec|std)\b/.test(name));
  if (meaning && !isOtherMeasure) return meaning;
  const isTime = /^(?:s|min|h)$/.test(String(unitAsWritten(name))) && !/\bper (?:h|min|s)/.test(words.join(' '));
  const further =
    lookUpPace(words) ??
    listedIn(FURTHER_MEANINGS) ??
    composedTime(withoutMeasures(words).join(' '), isTime, isPerPiece) ??
    (unitAsWritten(name) === 'd' ? composedLeadTime(withoutMeasures(words).join(' ')) : undefined) ??
    lookUpWorkCentre(outside) ??
    composedLink(outside.join(''));
  return further && asFurther(further);
}

const asFurther = (meaning: HeaderMeaning): HeaderMeaning =>
  meaning.isFurther ? meaning : { ...meaning, rank: meaning.rank + FURTHER_RANK, isFurther: true };

/** `SETUPHOURS` is "SETUP HOURS", and `Rüststunden` "Rüstzeit (stunden)". */
const withUnitApart = (header: string): string =>
  header
    .replace(/(?<=\p{L}{3})(?:in)?(hours|hrs|minutes|mins|(?<=time|duration|setup)min|seconds|secs?|days)$/iu, ' $1')
    .replace(/(?<=\p{L}{3})(stunden|minuten|sekunden)$/iu, 'zeit ($1)');

interface Understood {
  readonly meaning?: HeaderMeaning;
  readonly translation?: Translation;
  /** The header with the spaces that it lacks. */
  readonly spaced?: string;
}

/** What a header means in English or German comes first. "Horas (por pieza)" has no more of that than its unit. */
function understand(header: string): Understood {
  const meaning = meaningAsWritten(header);
  const spaced = withUnitApart(header);
  const apart = meaning || spaced === header ? undefined : meaningAsWritten(spaced);
  if (apart && isSpanColumn(apart.role)) return { meaning: asFurther(apart), spaced };
  const translation =
    isExtra(header) || (meaning && meaning.nuance !== 'last-resort') ? undefined : translateHeader(header);
  const translated = translation && meaningAsWritten(` ${translation.english}`);
  if (meaning && (translated?.role ?? meaning.role) === meaning.role) return { meaning };
  return { translation, meaning: translated && { ...translated, isTranslated: true } };
}

/** Every cell of a table's first rows is tried as a header, and a header many times. */
const understood = new Map<string, Understood>();
const MOST_REMEMBERED = 20_000;

function recall(header: string): Understood {
  if (understood.size > MOST_REMEMBERED) understood.clear();
  const known = understood.get(header) ?? understand(header);
  understood.set(header, known);
  return known;
}

export const headerMeaning = (header: string): HeaderMeaning | undefined => recall(header).meaning;

export const translationOf = (header: string): Translation | undefined => recall(header).translation;

/** For the patterns that know only English and German. */
export const inEnglish = (header: string): string => translationOf(header)?.english ?? recall(header).spaced ?? header;

export const englishKey = (header: string): string => headerKey(inEnglish(header));
