import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Column, Project } from '../../shared/project/project';
import type { fileTooLarge } from '../../shared/tables/files/limits';
import type { TableSource } from '../../shared/tables/files/table-source';
import type { ImportProblem } from '../../shared/tables/import/import-result';
import { explainFileError } from '../files/file-errors';
import { badInput } from './exit';

export interface Loaded {
  readonly project: Project;
  readonly headers: Partial<Record<Column, string>>;
}

/** A project with what its reading turned up. */
export interface Reading extends Loaded {
  readonly problems: readonly ImportProblem[];
  readonly notices: readonly string[];
  /** The jobs came from a workbook, so `--sheet` was meant for them. */
  readonly hasSheets?: boolean;
}

export const isProjectFile = (file: string): boolean => /\.dueline(?:\.bak)?$/i.test(file);

export async function readSource(
  file: string,
  refuseSize: typeof fileTooLarge,
): Promise<TableSource & { bytes: Buffer }> {
  try {
    const refusal = refuseSize((await stat(file)).size);
    if (refusal) throw new Error(refusal);
    return { name: path.basename(file), bytes: await readFile(file) };
  } catch (error) {
    throw badInput(`Cannot read ${file}. ${explainFileError(error)}`);
  }
}
