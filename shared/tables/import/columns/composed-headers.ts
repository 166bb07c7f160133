import type { HeaderMeaning } from './header-meaning';

const madeOf = (...lists: string[]): RegExp => new RegExp(`^(?:(?:${lists.join('|')})(?: |$))+$`);
const has = (list: string): RegExp => new RegExp(`\\b(?:${list})\\b`);

const INTENDED =
  'est|estimated?|plan|planned|std|standard|target|budget|budgeted|allowed|allotted|allocated|quoted|original|expected|sched|scheduled|required|routing|routed';
const RUN = 'run|running|machine|machining|mach|process|processing|prod|production|mfg|manufacturing';
const LEFT = 'rem|remaining|left|open|outstanding';
const SETUP = 'setup|set up';
const WORKING_TIME = madeOf(INTENDED, RUN, LEFT, SETUP, 'total|job|op|oper|operation|work|task|time|duration|rate');
const [IS_INTENDED, IS_RUN, IS_LEFT, IS_SETUP] = [INTENDED, RUN, LEFT, SETUP].map(has);

const TIME_PER_CYCLE =
  /^(?!.*(?:set|clean|change|wait|labou?r|down))\w+ (?:time|duration) per (?:batch|cycle|load|shot)$/;

const OUTSIDE =
  'lead|turnaround|outside|outsourced?|ext|external|subcon|subcontract(?:or|ing)?|osp|lieferzeit|vendor|supplier';
const LEAD_TIME = madeOf(OUTSIDE, 'est|planned|std|process|processing|service|op|operation|time|calendar|at');
const IS_OUTSIDE = has(OUTSIDE);

/** `Ext. Processing Days`, given as its words without the days. */
export const composedLeadTime = (text: string): HeaderMeaning | undefined =>
  LEAD_TIME.test(text) && IS_OUTSIDE.test(text) ? { role: 'lag', rank: 1.5, nuance: 'lead-time' } : undefined;

/** `Original Estimate (h)` or `Remaining Mfg Hours`, given as its words without the unit. */
export function composedTime(text: string, hasUnit: boolean, isPerPiece: boolean): HeaderMeaning | undefined {
  if (TIME_PER_CYCLE.test(text)) return { role: 'time_per_piece', rank: 4 };
  if (!hasUnit || !WORKING_TIME.test(text)) return undefined;
  const [isIntended, isRun] = [IS_INTENDED.test(text), IS_RUN.test(text)];
  if (IS_SETUP.test(text))
    return isRun || isPerPiece || IS_LEFT.test(text) ? undefined : { role: 'setup_time', rank: 5 };
  if (isPerPiece) return { role: 'time_per_piece', rank: 4 };
  if (text.includes('rate') || !(isIntended || isRun)) return undefined;
  if (IS_LEFT.test(text)) return { role: 'duration', rank: 7, nuance: 'remaining' };
  return { role: 'duration', rank: isIntended ? 5 : 6, nuance: isRun ? 'run-only' : undefined };
}

const MACHINE =
  'machines?|mach|resources?|equipment|wc|work (?:ctr|cntr)|work ?cell|maschine|anlage|(?:produktions|montage)linie';
const PLACE = 'line|cell|station';
const OF_A_MACHINE =
  'assigned|primary|main|default|planned|sched|scheduled|preferred|shop|floor|mfg|manufacturing|production|prod|used|routed|to|cnc|group|names?|description|desc|id|no|code|or|and|per|vendor|supplier|inside|outside|dept|department|costing';
const WORK_CENTRE = madeOf(MACHINE, PLACE, OF_A_MACHINE);
const IS_MACHINE = has(MACHINE);
const IS_PLACE = new RegExp(`^(?:assigned|mfg|manufacturing|production|prod|scheduled|planned) (?:${PLACE})\\b`);

/** `Machine / Cell` or `Resource or Supplier`. */
export const composedWorkCentre = (text: string): HeaderMeaning | undefined =>
  WORK_CENTRE.test(text) && (IS_MACHINE.test(text) || IS_PLACE.test(text)) ? { role: 'machine', rank: 3 } : undefined;

const linkTo = (kinds: string): RegExp =>
  new RegExp(`^(?:${kinds})(?:(?:work)?order|job|task|op|operation|wo|auftrag)?s?(?:ids?|nos?|numbers?|list)?$`);
const PREDECESSORS = linkTo(
  'depends?(?:on)?|dependenton|dependenc(?:y|ies)|preceding|precededby|precedences?|predecessors?|preds?|prereq(?:uisite)?s?|prev(?=job|task|op)|previous(?=job|task|op)|waits?for|waiting(?:for|on)|(?:starts?|runs?|must(?:start|run))?after|follows|requires|upstream|must(?:finish|complete)first|blockedby|vorgaenger',
);
const SUCCESSORS = linkTo('successors?|precedes|followedby|nachfolger');

/** `Depends On Order` or `PrevJob`, given as its key. */
export function composedLink(key: string): HeaderMeaning | undefined {
  if (PREDECESSORS.test(key)) return { role: 'after', rank: 1 };
  return SUCCESSORS.test(key) ? { role: 'after', rank: 2, nuance: 'successors' } : undefined;
}
