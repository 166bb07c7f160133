import type { ChangeoverTable, Job, Span } from '../../project/project';
import { type Fault, cellFault } from './fault';
import { listNames } from '../../words/names';
import { amountFault } from './cell-faults';

function tableFaults({ families, initial, between, otherwise, rules = [] }: ChangeoverTable): Fault[] {
  if ([initial, between, ...between].some((row) => row.length !== families.length)) {
    return [{ message: 'The changeovers need a row and a column for each family. Add those that are missing.' }];
  }
  const faults: Fault[] = [];
  const check = (span: Span | null, name: () => string): void => {
    const cause = span !== null && amountFault(span);
    if (cause) faults.push({ message: `${name()}: ${cause}` });
  };
  check(otherwise, () => 'The default changeover');
  families.forEach((to, column) => {
    if (families.indexOf(to) < column) faults.push({ message: `The changeovers list "${to}" twice. Remove one.` });
    check(initial[column], () => `The changeover from (start) to ${to}`);
    between.forEach((row, from) => check(row[column], () => `The changeover from ${families[from]} to ${to}`));
  });
  for (const { machine, from = '(start)', to, time } of rules) {
    if (time !== 'forbidden')
      check(time, () => `The changeover from ${from} to ${to}${machine ? ` on ${machine}` : ''}`);
  }
  return faults;
}

/** A family that the table does not list takes the time for empty cells. If there is none, it may well be mistyped. */
export function changeoverFaults(table: ChangeoverTable, jobs: readonly Job[]): Fault[] {
  const known = new Set(table.families);
  const remedy = known.size ? `Add it there, or use one of ${listNames(table.families)}.` : 'Add it there.';
  const unknown = (table.otherwise > 0 ? [] : jobs).filter(({ family }) => family !== undefined && !known.has(family));
  return [
    ...tableFaults(table),
    ...unknown.map((job) =>
      cellFault(job, 'family', `The family "${job.family}" is not in the changeovers. ${remedy}`),
    ),
  ];
}
