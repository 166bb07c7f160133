import type { Job } from '../../project/project';
import { entriesOf, isWordFor, lookUpIn } from '../languages/languages';
import { foldText } from './cell';

type State = NonNullable<Job['state']>;

const WORDS: Record<State, string> = {
  waiting: `waiting, open, new, created, planned, firm planned, firm, released, ready, to do, todo, not started, pending,
    queued, scheduled, confirmed, submitted, draft, waiting for components, waiting for another wo, material transferred,
    wartend, wartet, offen, neu, eröffnet, angelegt, geplant, fest geplant, freigegeben, bereit, bestätigt, entwurf,
    nicht begonnen, crtd, rel, pcnf, eröf, frei, trüc`,
  running: `running, started, in progress, progress, in process, work in progress, wip, in production, in work, läuft,
    laufend, gestartet, begonnen, angefangen, in arbeit, in bearbeitung, in produktion, in fertigung`,
  done: `done, finished, complete, completed, closed, to close, shipped, delivered, cancelled, canceled, cancel, ended,
    void, voided, reported as finished, technically completed, technically complete, fertig,
    erledigt, beendet, abgeschlossen, geschlossen, geliefert, storniert, abgebrochen, fertiggemeldet,
    cnf, teco, dlv, clsd, dlfl, rück, tabg, glft, abgs, lövm`,
};
const STATES = new Map(
  (['waiting', 'running', 'done'] as const).flatMap((state) => WORDS[state].split(/,\s+/).map((word) => [word, state])),
);

const foreignState = lookUpIn(({ states }) => entriesOf(states));
const stateOf = (words: string): State | undefined => STATES.get(words) ?? foreignState(words);

const [isYes, isNo] = [isWordFor('yes'), isWordFor('no')];
const TICKED = /^(?:true|yes|y|x|✓|✔|wahr|ja|j)$/;
const UNTICKED = /^(?:false|no|n|falsch|nein)$/;

/** What a cell under a header such as "Done" says. */
export function stateTicked(text: string): State | undefined {
  return TICKED.test(foldText(text)) || isYes(text)
    ? 'done'
    : UNTICKED.test(foldText(text)) || isNo(text)
      ? 'waiting'
      : undefined;
}

const LETTERS = new Map<string, State>([
  ['O', 'waiting'],
  ['S', 'running'],
  ['C', 'done'],
]);

/** JobBOSS writes O, S and C for open, started and complete. A letter means that only in a column of nothing else. */
export const holdsStateLetters = (texts: readonly string[]): boolean =>
  texts.every((text) => !text || LETTERS.has(text)) && texts.some((text) => text === 'O' || text === 'S');

export const stateLettered = (text: string): State | undefined => LETTERS.get(text);

/** Knows the words of the usual ERPs, and SAP's lists of status codes such as `REL PRT CNF`. */
export function stateNamed(text: string): State | undefined {
  // As in `4 - InProgress`.
  const spaced = text.replace(/^\d{1,3} ?[-.:)]? ?(?=\p{L})/u, '').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const words = foldText(spaced).replace(/[_-]/g, ' ').replace(/\.$/, '');
  if (
    stateOf(words) ||
    !/^\p{Lu}{2,4}(?: +\p{Lu}{2,4})+$/u.test(text) ||
    /\b(?:not?|non|nao|nie|niet|sin)\b/.test(words)
  ) {
    return stateOf(words);
  }
  const states = words.split(' ').map(stateOf);
  return states.includes('done') ? 'done' : states.find(Boolean);
}
