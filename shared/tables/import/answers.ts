import type { Column } from '../../project/project';
import type { ImportAnswers, ImportGuesses } from './import-result';

export function withAnswer(answers: ImportAnswers, more: ImportAnswers): ImportAnswers {
  return {
    ...answers,
    ...more,
    ...(more.columns && { columns: { ...answers.columns, ...more.columns } }),
    ...(more.units && { units: { ...answers.units, ...more.units } }),
    ...(more.joins && { joins: { ...answers.joins, ...more.joins } }),
    ...(more.routings && { routings: withAnswer(answers.routings ?? {}, more.routings) }),
    ...(more.defaults && { defaults: { ...answers.defaults, ...more.defaults } }),
  };
}

/** Makes a header feed a column, or only travel along. The column that it fed before is left without one. */
export function assignHeader(
  answers: ImportAnswers,
  guesses: ImportGuesses,
  header: string,
  column: Column | undefined,
): ImportAnswers {
  // The other guesses are kept as they stand, so that no header that is set free jumps into another role.
  const columns: { [Name in Column]?: string | null } = {};
  for (const source of guesses.columns) {
    if (source.column) columns[source.column] = source.header === header ? null : source.header;
  }
  if (column) columns[column] = header;
  return withAnswer(answers, { columns });
}

/** The answers that also hold for the next file with the same headers. */
export function answersToRemember(answers: ImportAnswers): ImportAnswers {
  const ofOneFile = ['sheet', 'headerRow', 'separator', 'joins'];
  return Object.fromEntries(
    Object.entries(answers).filter(([name, value]) => !ofOneFile.includes(name) && value !== undefined),
  );
}
