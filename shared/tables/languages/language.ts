import type { DurationUnit } from '../cells/notation';

const list = <const Words extends readonly string[]>(...words: Words): Words => words;

/** Words that narrow down what follows. They count in brackets too. */
// prettier-ignore
export const QUALIFIERS = list(
  'actual', 'total', 'planned', 'estimated', 'expected', 'scheduled', 'standard', 'remaining', 'customer', 'requested',
  'required', 'promised', 'completed', 'earliest', 'latest', 'hard', 'fixed', 'alternate', 'late', 'early', 'all',
);

/** The English words that headers are put into, in the order in which an English header has them. */
// prettier-ignore
export const TERMS = list(
  ...QUALIFIERS,
  'material', 'manufacturing order', 'production order', 'work order', 'sales order', 'purchase order', 'order', 'job',
  'task', 'card', 'batch', 'part', 'component', 'assembly', 'routing', 'production', 'operation', 'process', 'work center',
  'machine', 'press', 'resource', 'line', 'department', 'supplier', 'operator', 'tool', 'mould', 'fixture', 'work', 'setup', 'changeover',
  'processing', 'cycle', 'cleanup', 'wait', 'transport', 'drying', 'lead time', 'predecessor', 'delivery', 'ship',
  'due', 'deadline', 'need', 'basic finish', 'release', 'available', 'start', 'end', 'created', 'base', 'unit',
  'progress', 'priority', 'cavities', 'capacity', 'efficiency', 'rate', 'shifts', 'position', 'row', 'pieces', 'size',
  'family', 'group', 'type', 'sequence', 'status', 'quantity', 'count', 'duration', 'time', 'date', 'time of day',
  'cost', 'fee', 'penalty', 'unit of measure', 'no', 'code', 'name', 'description', 'per', 'per piece', 'per hour', 'weeks',
);

export type Term = (typeof TERMS)[number];

/** Words and phrases with commas between them. Letter case and accents do not count. */
type Words = string;

/** What an ERP or a planner writes in one language. */
export interface Language {
  /**
   * For each English term, or a phrase of them joined by `+`. A header is put together from these, the longest first,
   * so a phrase needs an entry only if its words do not add up to it.
   */
  readonly headers: Readonly<Partial<Record<Term | `${Term}+${Term}`, Words>>>;
  /** Articles and prepositions, which headers may leave out. */
  readonly fillers: Words;
  /** It joins words without a space. */
  readonly hasCompounds?: boolean;
  /** Headers that mean something else in English or German. They count only in a table of this language. */
  readonly falseFriends?: Readonly<Record<string, string>>;
  readonly units: Readonly<Record<DurationUnit, Words>>;
  /** January first. Empty where months are only numbered. */
  readonly months: readonly Words[];
  readonly weekdays: Words;
  readonly states: Readonly<Record<'waiting' | 'running' | 'done', Words>>;
  /** Words for `done` that Odoo uses for a work order that is ready to start. */
  readonly readyInOdoo?: Words;
  readonly priorities: Readonly<Record<'urgent' | 'high' | 'normal' | 'low', Words>>;
  /** `from` and `to` head a table of changeovers, and `start` is its row for the present state. */
  readonly cells: Readonly<Record<'yes' | 'no' | 'none' | 'unlimited' | 'from' | 'to' | 'start', Words>>;
}
