import { listNames } from '../../../words/names';
import { foldText } from '../../cells/cell';
import { quoted } from '../../cells/read-cell';
import type { ImportReport } from '../import-report';
import type { Draft } from './read-jobs';

/** Gives a name the spelling that came first, in `known` or in an earlier call, whatever its letter case. */
export function firstSpelling(known: readonly string[] = []): (name: string) => string {
  const exact = new Map(known.map((name) => [name, name]));
  const folded = new Map([...exact.keys()].reverse().map((name) => [foldText(name), name]));
  return (name) => {
    let first = exact.get(name);
    if (first !== undefined) return first;
    first = folded.get(foldText(name)) ?? name;
    folded.set(foldText(name), first);
    exact.set(name, first);
    return first;
  };
}

/** `SAW` and `Saw` are one work centre. The same goes for tools and for families. */
export function unifySpellings(drafts: readonly Draft[], knownNames: readonly string[], report: ImportReport): void {
  const others = new Map<string, string>();
  const noting =
    (spell: (name: string) => string) =>
    (name: string): string => {
      if (spell(name) !== name) others.set(name, spell(name));
      return spell(name);
    };
  const [machine, tool, family] = [firstSpelling(knownNames), firstSpelling(knownNames), firstSpelling()].map(noting);
  for (const draft of drafts) {
    if (draft.machine !== undefined) draft.machine = machine(draft.machine);
    if (draft.otherMachines) draft.otherMachines = draft.otherMachines.map(machine);
    if (draft.tool) draft.tool = [...new Set(draft.tool.map(tool))];
    if (draft.family !== undefined) draft.family = family(draft.family);
  }
  const pairs = [...others].map(([name, first]) => `${quoted(name)} as ${quoted(first)}`);
  if (pairs.length > 0) report.notice(`Read ${listNames(pairs)}.`);
}
