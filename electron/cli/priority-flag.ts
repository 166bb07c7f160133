import type { Priorities, Project } from '../../shared/project/project';
import { foldText } from '../../shared/tables/cells/cell';
import { quoted } from '../../shared/tables/cells/read-cell';
import { headerKey } from '../../shared/tables/import/columns/header-meaning';
import { columnValues, findPriorityColumn } from '../../shared/tables/import/columns/priority-column';
import { listNames } from '../../shared/words/names';
import type { Reading } from './read-source';

/** `Priority:High=3,Low=0.5`. */
export function parsePriorities(text: string): Priorities | undefined {
  const [, header, list] = /^([^=]+):([^:]+=.*)$/s.exec(text) ?? [];
  const pairs = list?.split(/[,;]/).map((pair) => /^(.+)=\s*(\d+\.?\d*|\.\d+)$/.exec(pair.trim()));
  if (!pairs?.every((pair) => pair !== null)) return undefined;
  return {
    header: header.trim(),
    weights: Object.fromEntries(pairs.map(([, value, weight]) => [value.trim(), Number(weight)])),
  };
}

function unusedPriorities(project: Project): string[] {
  const column = project.settings.priorities ? undefined : findPriorityColumn(project);
  if (!column) return [];
  const values = column.values.map(({ value }) => value);
  const urgent = values.find((value) => /urgent|rush|high|hoch|critical/i.test(value)) ?? values[0];
  return [
    `${quoted(column.header)} (${listNames(values)}) does not change the plan. To weigh late costs by it, add weights such as --priority "${column.header}:${urgent}=3".`,
  ];
}

/** Sets the weights under the table's own spelling of the header and its values. */
export function withPriorities(reading: Reading, given: Priorities | undefined): Reading {
  const { project, problems, notices } = reading;
  if (!given) return { ...reading, notices: [...notices, ...unusedPriorities(project)] };
  const { extraColumns } = project;
  const header =
    extraColumns.find((name) => name === given.header) ??
    extraColumns.find((name) => headerKey(name) === headerKey(given.header));
  if (header === undefined) {
    const remedy =
      extraColumns.length > 0 ? `Choose among ${listNames(extraColumns.map(quoted), 40)}.` : 'Add one to the table.';
    return {
      ...reading,
      problems: [
        ...problems,
        { message: `--priority: the jobs have no column ${quoted(given.header)} of your own. ${remedy}` },
      ],
    };
  }
  const values = columnValues(project, header).map(({ value }) => value);
  const spellings = (name: string): string[] => values.filter((value) => foldText(value) === foldText(name));
  const weights = Object.entries(given.weights).flatMap(([name, weight]) =>
    [name, ...spellings(name)].map((value) => [value, weight]),
  );
  const absent = Object.keys(given.weights).filter((name) => spellings(name).length === 0);
  const unmatched = `--priority: no job has ${listNames(absent.map(quoted))} in ${quoted(header)}, which holds ${listNames(values.map(quoted)) || 'nothing'}.`;
  return {
    ...reading,
    project: {
      ...project,
      settings: { ...project.settings, priorities: { header, weights: Object.fromEntries(weights) } },
    },
    notices: absent.length > 0 ? [...notices, unmatched] : notices,
  };
}
