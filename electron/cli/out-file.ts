import { stat } from 'node:fs/promises';
import path from 'node:path';
import type { Plan } from '../../shared/project/plan';
import type { Project } from '../../shared/project/project';
import type { PrintablePage } from '../../shared/tables/print/printable-page';
import { countedNoun } from '../../shared/words/figures';
import { writeAtomically } from '../files/atomic-write';
import { explainFileError } from '../files/file-errors';
import { badInput, badUsage } from './exit';
import { INPUT_FLAGS, type Flags } from './flags';
import type { Host } from './host';
import type { Terminal } from './terminal';

const FORMATS = ['csv', 'xlsx', 'json', 'html', 'dueline', 'pdf'] as const;

const formatOf = (file: string): (typeof FORMATS)[number] | undefined =>
  FORMATS.find((format) => file.toLowerCase().endsWith(`.${format}`));

async function localeOf(host: Host): Promise<string> {
  const { regionalLocale } = await import('../../shared/locale');
  // Node drops a region override from the locale that the environment names.
  const named = process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || '';
  return host.locale ?? regionalLocale(named.includes('@') ? named : '', Intl.NumberFormat().resolvedOptions().locale);
}

/** Also true through a link, or in another letter case where the disk ignores it. */
async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([first, second].map((file) => stat(file, { bigint: true }).catch(() => undefined)));
  return (
    a !== undefined &&
    (path.resolve(first) === path.resolve(second) || (a.ino > 0 && a.ino === b?.ino && a.dev === b.dev))
  );
}

/** Refuses before the search what would otherwise fail after it. */
export async function checkOutFile(input: string, flags: Flags, host: Host): Promise<void> {
  const { out, page, paper, barcodes } = flags;
  const format = out === undefined ? undefined : formatOf(out);
  if ((page ?? paper ?? barcodes) && format !== 'pdf' && format !== 'html') {
    throw badUsage('--page, --paper and --barcodes need --out with a .pdf or .html file.');
  }
  if (out === undefined) return;
  if (!format) throw badUsage(`--out ${out}: end the name in ${FORMATS.map((known) => `.${known}`).join(', ')}.`);
  if (format === 'pdf' && !host.printPdf) {
    throw badUsage(
      'A PDF needs the desktop program, which takes the same command. Or print --out list.html --page dispatch from a browser.',
    );
  }
  for (const file of [input, ...INPUT_FLAGS.flatMap((flag) => flags[flag] ?? [])]) {
    if (await isSameFile(out, file)) throw badUsage(`--out ${out} would overwrite the input. Choose another name.`);
  }
  await stat(path.dirname(out)).catch((error: unknown) => {
    throw badInput(`Cannot write ${out}. ${explainFileError(error)}`);
  });
}

async function pageOf(
  project: Project,
  plan: Plan,
  { page, paper, barcodes = false }: Flags,
  locale: string,
): Promise<PrintablePage> {
  const { paperFor } = await import('../../shared/tables/print/printable-page');
  const options = { locale, paper: paper ?? paperFor(locale), printedAt: Date.now() };
  if (page === 'report')
    return (await import('../../shared/tables/print/report-page')).reportPage(project, plan, options);
  const { defaultDispatchOptions } = await import('../../shared/tables/print/dispatch-options');
  const floorPage =
    page === 'route-cards'
      ? (await import('../../shared/tables/print/route-cards-page')).routeCardsPage
      : (await import('../../shared/tables/print/dispatch-page')).dispatchPage;
  return floorPage(project, plan, { ...defaultDispatchOptions(project), ...options, barcodes });
}

export interface Result {
  readonly project: Project & { readonly plan: Plan };
  /** What a `.dueline` file gets, if not `project`. */
  readonly toSave?: Project;
  /** What `--json` prints. */
  readonly json: object;
}

interface Output {
  readonly flags: Flags;
  readonly host: Host;
  readonly terminal: Terminal;
}

async function projectText(project: Project, terminal: Terminal): Promise<string> {
  const { serializeProject } = await import('../../shared/project/file/file-format');
  const { PLAN_LEFT_OUT, storableText } = await import('../files/storable-text');
  const { text, lacksPlan } = storableText(serializeProject(project));
  if (lacksPlan) terminal.note([PLAN_LEFT_OUT]);
  return text;
}

async function contentOf(
  out: string,
  { project, toSave = project, json }: Result,
  { flags, host, terminal }: Output,
): Promise<string | Uint8Array> {
  const format = formatOf(out);
  if (format === 'json') return `${JSON.stringify(json, null, 2)}\n`;
  if (format === 'dueline') return projectText(toSave, terminal);
  if (format === 'pdf' || flags.page || flags.paper || flags.barcodes) {
    const page = await pageOf(project, project.plan, flags, await localeOf(host));
    return format === 'pdf' && host.printPdf ? host.printPdf(page) : page.html;
  }
  const { exportTable } = await import('../../shared/tables/export/export-table');
  return exportTable(project, format === 'csv' || format === 'xlsx' ? format : 'html', await localeOf(host));
}

export async function writeOutFile(out: string, result: Result, output: Output): Promise<void> {
  if (output.flags.page === 'route-cards' && countedNoun(result.project.plan) !== 'order') {
    throw badInput(
      'There is no route to print a card for. A route needs the columns order and operation: name them with --column, or use --page dispatch.',
    );
  }
  try {
    await writeAtomically(out, await contentOf(out, result, output));
  } catch (error) {
    throw badInput(`Cannot write ${out}. ${explainFileError(error)}`);
  }
}
