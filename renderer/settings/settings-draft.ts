import type { Settings, Span } from '../../shared/project/project';
import { formatSpan } from '../../shared/tables/cells/format-cell';
import type { Notation } from '../../shared/tables/cells/notation';
import { readCell } from '../../shared/tables/cells/read-cell';

const UNSET_COSTS = { earlyCost: 1, lateCost: 1, changeoverCost: 0 };
const MARGIN_TITLES = { dueMargin: 'Finish ahead by', operationSlack: 'Slack between operations' };
const HOURS_BY_THE_CLOCK = 24;

type Cost = keyof typeof UNSET_COSTS;
type Margin = keyof typeof MARGIN_TITLES;

/** The settings as their boxes hold them: each cost has a number, and the margins are text. */
export type SettingsDraft = { -readonly [Name in Exclude<keyof Settings, Cost | Margin>]: Settings[Name] } & Record<
  Cost,
  number
> &
  Record<Margin, string>;

export function draftOf(settings: Settings, notation: Notation): SettingsDraft {
  const text = (span?: Span): string => (span ? formatSpan(span, notation) : '');
  const { earlyCost, lateCost, changeoverCost } = UNSET_COSTS;
  return {
    ...settings,
    priorities: settings.priorities,
    earlyCost: settings.earlyCost ?? earlyCost,
    lateCost: settings.lateCost ?? lateCost,
    changeoverCost: settings.changeoverCost ?? changeoverCost,
    dueMargin: text(settings.dueMargin),
    operationSlack: text(settings.operationSlack),
  };
}

/** The slack counts by the clock, like a lag, so only there does a day have a length. */
function readMargin(draft: SettingsDraft, name: Margin, notation: Notation): { span?: Span; fault?: string } {
  const reading =
    name === 'dueMargin'
      ? readCell('setup_time', draft[name], notation)
      : readCell('lag', draft[name], { ...notation, hoursPerDay: HOURS_BY_THE_CLOCK });
  return 'reason' in reading
    ? { fault: `${MARGIN_TITLES[name]}: ${reading.reason}` }
    : { span: reading.value || undefined };
}

export const marginFault = (draft: SettingsDraft, name: Margin, notation: Notation): string | undefined =>
  readMargin(draft, name, notation).fault;

/** A cost that was never set, and is not changed, stays unset. */
export function settingsOf(draft: SettingsDraft, before: Settings, notation: Notation): Settings {
  const cost = (name: Cost): number | undefined =>
    draft[name] === UNSET_COSTS[name] && before[name] === undefined ? undefined : draft[name];
  return {
    ...draft,
    // A copy, because the dialog's is reactive.
    priorities: draft.priorities && { header: draft.priorities.header, weights: { ...draft.priorities.weights } },
    earlyCost: cost('earlyCost'),
    lateCost: cost('lateCost'),
    changeoverCost: cost('changeoverCost'),
    dueMargin: readMargin(draft, 'dueMargin', notation).span,
    operationSlack: readMargin(draft, 'operationSlack', notation).span,
  };
}
