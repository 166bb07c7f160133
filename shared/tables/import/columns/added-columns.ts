import type { Column } from '../../../project/project';
import { foldText } from '../../cells/cell';
import { isZero, parseNumber } from '../../cells/read-number';
import type { ImportAnswers } from '../import-result';
import type { HeadedTable } from '../layout/find-header';
import type { ColumnChoice } from './choose-columns';
import { filledTexts, findCandidates } from './column-candidates';
import { isPerCycle, timesCycle } from './cycle-headers';
import { beforeBracket, englishKey, headerMeaning, headerUnit } from './header-meaning';

/** What each kind of column adds to. */
export const ADDS_TO = {
  cleanup: 'duration',
  'pieces-per-cycle': 'time_per_piece',
  'base-quantity': 'time_per_piece',
  progress: 'quantity_done',
  'other-machine': 'machine',
  'other-tool': 'tool',
} as const satisfies Record<string, Column>;

/** A column that has no place of its own in a job, but changes one that has. */
export interface Addition {
  readonly kind: keyof typeof ADDS_TO;
  readonly index: number;
}

const CLEANUP =
  /^(?:est|estimated|planned|std|standard|post(?:run|job)?|machine|line|changeover)?(?:clean(?:up|ing|down|out)?|teardown|wash(?:down|up|out)|cip|sanitation|saniti[sz](?:ing|ation)|purge|purging|abruest(?:en|zeit)|reinigung(?:szeit|sdauer)?)(?:time|duration)?(?:in)?(?:h|hrs?|hours?|std|mins?|minutes?|s|secs?|seconds?)?$/;
const BASE_QUANTITY = /^(?:base(?:quantity|qty)|basismenge)/;
const PROGRESS =
  /^(?:job|order|op|operation|work|task|production)?(?:progress|fortschritt|fertigstellungsgrad|(?:percent|percentage|pct|perc)(?:work)?(?:comp|compl|completed?|completion|done|finished)|(?:completion|completed?|done)(?:percent|percentage|pct))(?:in)?(?:percent|percentage|pct)?$/;
const PROGRESS_IN_PER_CENT =
  /^(?:job|order|op|operation|work|task|physical)?(?:comp|compl|completed?|completion|done|finished|fertig|erledigt|abgeschlossen|remaining|left)(?:in|rate|status|level)?$/;
const OTHER_MACHINE =
  /^(?:alt|alternate|alternative|backup|ausweich|alternativ)(?:machines?|workcent(?:er|re)s?|workstations?|resources?|maschinen?|arbeitsplatz)\d?$/;

const isProgress = (header: string, texts: readonly string[]): boolean =>
  PROGRESS.test(englishKey(header.replace(/\(0 ?- ?100 ?%?\)/, ''))) ||
  (PROGRESS_IN_PER_CENT.test(englishKey(header)) && [header, ...texts].some((text) => text.includes('%')));

export const percentIn = (text: string): number | undefined =>
  parseNumber(foldText(text).replace(/ ?%$/, ''), text.includes(',') ? ',' : '.');

export function findAdditions(
  table: HeadedTable,
  choice: ColumnChoice,
  taken: readonly number[],
  { columns = {} }: ImportAnswers,
): Addition[] {
  const { headers } = table;
  const free = [...headers.keys()].filter((index) => !taken.includes(index) && !headers[index].startsWith('extra:'));
  const headerOf = (column: Column): string => headers[choice[column] ?? -1] ?? '';
  const holdsAmounts = (index: number): boolean =>
    filledTexts(table, index).some((text) => /^[\d.,]/.test(text) && !isZero(text));
  const named = (pattern: RegExp): number[] =>
    free.filter((index) => pattern.test(englishKey(beforeBracket(headers[index]))));
  // "Wash" may be a tick, and "Purge" kilograms.
  const isTime = (index: number): boolean =>
    headerUnit(headers[index]) !== undefined ||
    /time|duration|clean[uid]|down|ruest|reinig/.test(englishKey(headers[index]));
  const isRemainder = (['duration', 'quantity'] as const).some(
    (column) => headerMeaning(headerOf(column))?.nuance === 'remaining',
  );
  const takesProgress = !('quantity_done' in choice) && columns.quantity_done !== null && !isRemainder;
  const holdsShares = (index: number): boolean =>
    holdsAmounts(index) &&
    filledTexts(table, index).every((text) => text.endsWith('%') || (percentIn(text) ?? 0) <= 100);
  const toolKind = (index: number): string =>
    englishKey(headers[index]).replace(/(?:number|num|nbr|nummer|no|nr|id|code|ref)$/, '');
  const otherTools = (chosen: number): number[] =>
    findCandidates({
      ...table,
      headers: headers.map((header, index) =>
        free.includes(index) && headerMeaning(header)?.role === 'tool' ? header : '',
      ),
    })
      .filter(({ role, index }) => role === 'tool' && toolKind(index) !== toolKind(chosen))
      .map(({ index }) => index);

  const found: Record<Addition['kind'], readonly number[]> = {
    cleanup: columns.setup_time === null ? [] : named(CLEANUP).filter(holdsAmounts).filter(isTime),
    'pieces-per-cycle': (headerMeaning(headerOf('quantity'))?.nuance === 'cycles' ? [] : free)
      .filter((index) => isPerCycle(headers[index], headerOf('time_per_piece')) && holdsAmounts(index))
      .slice(0, 1),
    'base-quantity':
      'time_per_piece' in choice && !timesCycle(headerOf('time_per_piece'))
        ? named(BASE_QUANTITY).filter(holdsAmounts).slice(0, 1)
        : [],
    progress: takesProgress
      ? free.filter((index) => isProgress(headers[index], filledTexts(table, index)) && holdsShares(index)).slice(0, 1)
      : [],
    'other-machine':
      'machine' in choice ? named(OTHER_MACHINE).filter((index) => filledTexts(table, index).length > 0) : [],
    'other-tool': choice.tool === undefined || headerOf('tool') === 'tool' ? [] : otherTools(choice.tool),
  };
  return Object.entries(found).flatMap(([kind, indices]) =>
    indices.map((index) => ({ kind: kind as Addition['kind'], index })),
  );
}
