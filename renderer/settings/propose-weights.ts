import { foldText } from '../../shared/tables/cells/cell';
import { entriesOf, lookUpIn } from '../../shared/tables/languages/languages';

/** The first that fits decides, so "very high" is not taken for "high", nor "not urgent" for "urgent". */
const WORDS: readonly (readonly [pattern: RegExp, weight: number])[] = [
  [/\b(?:not|non|nicht|no|nein|false|none)\b|^n$/, 1],
  [/very low|lowest|sehr niedrig/, 0.25],
  [/low|minor|stock|niedrig|gering/, 0.5],
  [
    /very high|highest|critical|urgent|emergency|rush|hot|asap|\baog\b|\btop\b|sehr hoch|kritisch|dringend|eil|sofort/,
    10,
  ],
  [/high|major|important|expedite|hoch|wichtig|^(?:yes|y|ja|j|true|x)$/, 3],
  [/normal|medium|standard|regular|mittel/, 1],
];

const MOST_WEIGHT = 10;
const WEIGHTS = { urgent: MOST_WEIGHT, high: 3, normal: 1, low: 0.5 };

const foreignPriority = lookUpIn(({ priorities }) => entriesOf(priorities));

function weightOfWord(value: string): number | undefined {
  // "1 - Alta" is "Alta".
  const foreign = foreignPriority(value.replace(/^[^\p{L}]+|[^\p{L}]+$/gu, ''));
  return foreign ? WEIGHTS[foreign] : WORDS.find(([pattern]) => pattern.test(foldText(value)))?.[1];
}

/** 1, 2, 3 or P1, P2 or A, B, C. */
function rankOf(value: string): number | undefined {
  if (/^[a-f]$/i.test(value)) return parseInt(value, 16);
  const digits = /^\D*?(-?\d+(?:[.,]\d+)?)\D*$/.exec(value)?.[1];
  return digits === undefined ? undefined : Number(digits.replace(',', '.'));
}

/** Whether the values are ranks, which do not themselves say which end is urgent. */
export const areRanks = (values: readonly string[]): boolean =>
  values.length > 1 &&
  values.every((value) => rankOf(value) !== undefined) &&
  !values.some((value) => weightOfWord(value) !== undefined);

/** A first guess for the planner to correct. Ranks double from one to the next, or rise more gently if there are many. */
export function proposeWeights(values: readonly string[], urgent: 'first' | 'last' = 'first'): Map<string, number> {
  if (!areRanks(values)) return new Map(values.map((value) => [value, weightOfWord(value) ?? 1]));
  const ranks = [...new Set(values.map((value) => rankOf(value) ?? 0))].sort((a, b) =>
    urgent === 'first' ? b - a : a - b,
  );
  const factor = Math.min(2, MOST_WEIGHT ** (1 / (ranks.length - 1)));
  return new Map(values.map((value) => [value, Math.round(10 * factor ** ranks.indexOf(rankOf(value) ?? 0)) / 10]));
}

/** Where a column has only 0 and 1, it is a flag, and 1 is the urgent one. Otherwise 1 usually comes first. */
export const likelyUrgentEnd = (values: readonly string[]): 'first' | 'last' =>
  values.join() === '0,1' ? 'last' : 'first';
