import type * as z from 'zod';
import { MIGRATIONS, type StoredProject, migrate } from './migrations';
import type { Project } from '../project';
import { projectSchema } from './schema';

const FORMAT = 'dueline';
export const FORMAT_VERSION = MIGRATIONS.length + 1;
const DAMAGE_SHOWN = 5;

export type ParsedProject =
  | { readonly ok: true; readonly project: Project }
  | { readonly ok: false; readonly reason: 'damaged' | 'newer'; readonly message: string };

const isObject = (value: unknown): value is StoredProject => typeof value === 'object' && value !== null;

// The recovery copy is written after every edit, and most of it is plans that the edit did not touch.
const planTexts = new WeakMap<object, string>();

function fieldText(name: string, value: unknown): string {
  if ((name !== 'plan' && name !== 'scenarios') || !isObject(value)) return JSON.stringify(value);
  const text = planTexts.get(value) ?? JSON.stringify(value);
  planTexts.set(value, text);
  return text;
}

/** A line for each field and each job, so that the file can be read, and compared with another. */
export function serializeProject(project: Project): string {
  const { jobs, ...rest } = project;
  const fields = Object.entries({ format: FORMAT, version: FORMAT_VERSION, ...rest })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  ${JSON.stringify(name)}: ${fieldText(name, value)},\n`);
  const rows = jobs.map((job) => `\n    ${JSON.stringify(job)}`);
  return `{\n${fields.join('')}  "jobs": [${rows.join(',')}\n  ]\n}\n`;
}

const valueAt = (root: unknown, path: readonly PropertyKey[]): unknown =>
  path.reduce((value, step) => (isObject(value) ? value[String(step)] : undefined), root);

function describePlace(stored: unknown, path: readonly PropertyKey[]): string {
  const [field, index, ...rest] = path;
  if (typeof index === 'number' && field === 'scenarios' && rest.length) {
    return `scenario ${index + 1}, ${describePlace(valueAt(stored, [field, index]), rest)}`;
  }
  if (typeof index !== 'number' || field !== 'jobs') return `"${path.map(String).join('.')}"`;
  const id = valueAt(stored, [field, index, 'job']);
  const row = `row ${index + 1}${typeof id === 'string' ? ` (${id})` : ''}`;
  return rest.length ? `${row}, column "${String(rest[0])}"` : row;
}

function describeDamage(stored: StoredProject, issues: readonly z.core.$ZodIssue[]): string {
  const sentences = issues.slice(0, DAMAGE_SHOWN).map(({ path, message }) => {
    const value = valueAt(stored, path);
    const found = value === undefined ? 'is missing' : `holds ${JSON.stringify(value).slice(0, 40)}`;
    const expected = message.replace(/^(Invalid \w+|Too \w+): /, '').replace(/, received \w+$/, '');
    return `${describePlace(stored, path)} ${found} (${expected})`;
  });
  if (issues.length > DAMAGE_SHOWN) sentences.push(`and ${issues.length - DAMAGE_SHOWN} more`);
  return sentences.join('; ');
}

/** Why a text is no project. */
export interface Damage {
  readonly cause: string;
  /** Of the values at fault, if the text could be read that far. */
  readonly paths: readonly (readonly PropertyKey[])[];
}

const damaged = (cause: string, paths: Damage['paths'] = []): Damage => ({ cause, paths });

function readProject(text: string): ParsedProject | Damage {
  if (!text.trim()) return damaged('the file is empty');
  let stored: unknown;
  try {
    stored = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    return damaged(`its text is cut short or is not JSON (${(error as Error).message.replace(/\s+/g, ' ')})`);
  }
  if (!isObject(stored) || stored.format !== FORMAT) return damaged('it is not marked as a Dueline project');
  const { version } = stored;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    return damaged('it has no format version');
  }
  if (version > FORMAT_VERSION) {
    const versions = `format version ${version}; this one reads up to ${FORMAT_VERSION}`;
    const message = `The project was saved by a newer version of Dueline (${versions}). Update Dueline to open it.`;
    return { ok: false, reason: 'newer', message };
  }
  const current = migrate(stored, version, MIGRATIONS);
  const result = projectSchema.safeParse(current);
  if (result.success) return { ok: true, project: result.data };
  const { issues } = result.error;
  const paths = issues.map(({ path }) => path);
  return damaged(describeDamage(current, issues), paths);
}

export function parseProject(text: string): ParsedProject {
  const read = readProject(text);
  if ('ok' in read) return read;
  const message = `The project is damaged: ${read.cause}. Open its backup, or correct the file in a text editor.`;
  return { ok: false, reason: 'damaged', message };
}

/** What would keep a text that is about to be written from being opened again. */
export function damageIn(text: string): Damage | undefined {
  const read = readProject(text);
  if (!('ok' in read)) return read;
  return read.ok ? undefined : damaged('it is in the format of a newer version');
}
