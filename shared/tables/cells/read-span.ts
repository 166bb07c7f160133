import type { Span } from '../../project/project';
import { entriesOf, lookUpIn, PIECE_WORDS } from '../languages/languages';
import { foldText, textOf, withoutNoise, type Cell, type Reading } from './cell';
import { DURATION_UNITS, type DurationUnit, type Notation } from './notation';
import { parseNumber } from './read-number';

const UNIT_WORDS: Record<DurationUnit, string> = {
  s: 's sec secs second seconds sek sekunde sekunden 秒',
  min: 'm mn min mins minute minutes minuten minutos 分',
  h: 'h hr hrs hur hour hours std stunde stunden hora horas 時間',
  d: 'd day days tag tage tagen workdays arbeitstage dias',
};
const UNITS = new Map(DURATION_UNITS.flatMap((unit) => UNIT_WORDS[unit].split(' ').map((word) => [word, unit])));

const foreignUnit = lookUpIn(({ units }) => entriesOf(units));

/** Among a header's words only these count. The others would be met by chance: "Dia" is also a diameter. */
export const usualUnitNamed = (word: string): DurationUnit | undefined => UNITS.get(foldText(word).replace(/\.$/, ''));

export const unitNamed = (word: string): DurationUnit | undefined =>
  usualUnitNamed(word) ?? (word ? foreignUnit(word.replace(/\.$/, '')) : undefined);

/** NaN for days of unknown length. */
export function secondsPer(unit: DurationUnit, hoursPerDay = NaN): number {
  return { s: 1, min: 60, h: 3600, d: hoursPerDay * 3600 }[unit];
}

type Term = readonly [amount: number, unit: DurationUnit | undefined];

const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(\p{L}+\.?)?$/u;
const TERM = /([\d.,][\d.,'’ ]*(?:e[+-]?\d+ ?)?)(\p{L}+\.?|$)(?:,? (?:(?:and|und|y|et?|en|i) )?)?/uy;
const PER_PIECE = new RegExp(
  ` ?(?:/|(?:per|pro|je|por|par|na) ) ?(?:pcs?|piece|ea|each|unit|part|st|stk|stück|pieza|peça|pièce|pezzo|${PIECE_WORDS})\\.?$`,
);

/** `1:30` is hours and minutes, unless the unit is minutes. */
function clockTerms([, first, second, third, word]: RegExpExecArray, bareUnit: DurationUnit): Term[] | undefined {
  const unit = word ? unitNamed(word) : bareUnit;
  if (!unit) return undefined;
  const units: DurationUnit[] = third === undefined && unit === 'min' ? ['min', 's'] : ['h', 'min', 's'];
  return [first, second, third ?? '0']
    .slice(0, units.length)
    .map((digits, index) => [Number(digits.replace(',', '.')), units[index]]);
}

/** The amounts in `1.5`, `90 min`, `1h30`, `1:30` or `PT1H30M`, largest unit first. Only a bare number has no unit. */
function spanTerms(written: string, notation: Notation): Term[] | undefined {
  const folded = foldText(written);
  const bare = parseNumber(folded, notation.decimalMark);
  if (bare !== undefined) return [[bare, undefined]];
  if (folded.length > 60) return undefined;
  const text = folded.replace(PER_PIECE, '').replace(/^pt(?=\d)|(?<=\p{L})\?$/gu, '');
  const clock = CLOCK.exec(text);
  if (clock) return clockTerms(clock, notation.unit);

  const terms: Term[] = [];
  let previous: number = DURATION_UNITS.length;
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const match = TERM.exec(text);
    const amount = match ? parseNumber(match[1].trim(), notation.decimalMark) : undefined;
    if (!match || amount === undefined) return undefined;
    const impliedUnit = terms.length > 0 && amount < 60 ? DURATION_UNITS[previous - 1] : undefined;
    const unit = match[2] ? unitNamed(match[2]) : impliedUnit;
    if (!unit || DURATION_UNITS.indexOf(unit) >= previous) return undefined;
    previous = DURATION_UNITS.indexOf(unit);
    terms.push([amount, unit]);
  }
  return terms.length > 0 ? terms : undefined;
}

function termsOf(cell: Cell, notation: Notation): Term[] | undefined {
  if (typeof cell === 'string') return spanTerms(cell, notation);
  if (cell.shownAs === 'number') {
    const unit = notation.kind === 'dated' ? foldText(cell.suffix ?? '').replace(PER_PIECE, '') : '';
    return [[cell.value, unitNamed(unit)]];
  }
  return cell.shownAs === 'time' ? [[Math.round(cell.value * 86_400_000) / 1000, 's']] : undefined;
}

/** Of every amount in the cell, which may list a duration for each machine. */
export function unitsIn(cell: Cell, notation: Notation): (DurationUnit | undefined)[] {
  const parts = typeof cell === 'string' && cell.includes(';') ? cell.split(';').map((part) => part.trim()) : [cell];
  return parts.flatMap((part) => termsOf(part, notation)?.map(([, unit]) => unit) ?? []);
}

export function readSpan(cell: Cell, notation: Notation): Reading<Span> {
  if (/^-[ .,]?\d/.test(foldText(textOf(cell)))) return { reason: 'is negative. Write a duration of 0 or more.' };
  const terms = termsOf(cell, notation);
  if (notation.kind === 'plain') {
    if (!terms) return { reason: 'is not a number. Write a duration such as 12 or 1.5.' };
    if (!terms[0][1]) return { value: terms[0][0] };
    return { reason: 'has a unit, but this plan has bare numbers for its times. Drop the unit, or use due dates.' };
  }
  if (!terms) return { reason: 'is not a duration. Write it as 1.5 h, 90 min or 1:30.' };
  const seconds = terms.reduce(
    (sum, [amount, unit]) => sum + amount * secondsPer(unit ?? notation.unit, notation.hoursPerDay),
    0,
  );
  if (Number.isNaN(seconds)) return { reason: 'counts days, which could hold 8 working hours or 24. Write hours.' };
  return { value: withoutNoise(seconds) };
}
