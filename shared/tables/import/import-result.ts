import type { ChangeoverTable, Column, Job, Routing, WorkCentre } from '../../project/project';
import type { DateOrder, DecimalMark, DurationUnit, SpanColumn, TimeKind } from '../cells/notation';
import type { TableSource } from '../files/table-source';
import type { OwnWeeks } from './work-centres/import-work-centres';

/** Each answer replaces one of the importer's guesses. Plain JSON, so that it can be remembered. */
export interface ImportAnswers {
  readonly sheet?: string;
  readonly encoding?: string;
  readonly separator?: string;
  /** As a spreadsheet numbers it; 0 when the table has no header. */
  readonly headerRow?: number;
  /** The header that feeds a column, or null for none. */
  readonly columns?: Readonly<Partial<Record<Column, string | null>>>;
  /** The unit of one column's bare durations, whatever its header says. */
  readonly units?: Readonly<Partial<Record<SpanColumn, DurationUnit>>>;
  /** The unit of bare durations whose header names none. */
  readonly durationUnit?: DurationUnit;
  /** The working hours in a day, for durations and costs that count days. */
  readonly hoursPerDay?: number;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  readonly kind?: TimeKind;
  /** Text for a column's empty cells, or for all its cells when the table lacks it. */
  readonly defaults?: Readonly<Partial<Record<Column, string>>>;
  /** The header of the column by which an order finds its routing. */
  readonly part?: string;
  /** The sheet or file that holds each of the other tables, or null for none. */
  readonly joins?: Readonly<Partial<Record<JoinedTable, string | null>>>;
  readonly routings?: RoutingAnswers;
}

export type JoinedTable = 'routings' | 'workCentres' | 'changeovers';

export type RoutingAnswers = Pick<ImportAnswers, 'columns' | 'units' | 'part'>;

export interface ImportContext {
  /** Dates written with an offset are moved into this zone. */
  readonly zone: string;
  /** A remedy names a flag on the command line, and a choice in the window. */
  readonly audience: 'command-line' | 'window';
  /** Taken when the table itself does not show whether it is plain or dated. Otherwise plain. */
  readonly likelyKind?: TimeKind;
  /** Those that the project describes already. They show what is a list of names, and how many jobs can be running. */
  readonly workCentres?: readonly WorkCentre[];
  /** The project's own, for the parts that the file has none for. */
  readonly routings?: readonly Routing[];
  /** Those of the project's changeovers. They show which column holds a job's family. */
  readonly families?: readonly string[];
  /** Searched for routings, work centres and changeovers, like a workbook's other sheets. */
  readonly moreFiles?: readonly TableSource[];
}

export interface ImportProblem {
  /** Whole sentences: where, what, and the remedy. */
  readonly message: string;
  /** As a spreadsheet numbers it. Absent for a problem of the whole table. */
  readonly row?: number;
  /** Where the message stands for many rows with the same problem: all of them. */
  readonly rows?: readonly number[];
  readonly column?: Column;
}

/** Something that the table leaves open. Its cells were read by the first choice, for the preview only. */
export interface ImportQuestion {
  readonly message: string;
  /** A column that the question is about. */
  readonly column?: Column;
  readonly choices: readonly { readonly label: string; readonly answer: ImportAnswers }[];
}

export interface SourceColumn {
  /** Unique: an empty or repeated header is made so. */
  readonly header: string;
  /** Absent for a column that only travels with the job. */
  readonly column?: Column;
  /** What it adds to another column, such as a time of day or a unit. */
  readonly completes?: Column;
}

export interface ImportGuesses {
  /** Empty unless the file is a workbook. */
  readonly sheets: readonly string[];
  readonly sheet?: string;
  /** Present for a text file. */
  readonly encoding?: string;
  readonly separator?: string;
  readonly headerRow: number;
  readonly columns: readonly SourceColumn[];
  readonly units: Readonly<Partial<Record<SpanColumn, DurationUnit>>>;
  /** Present when some date is written so that the order matters. */
  readonly dateOrder?: DateOrder;
  readonly decimalMark: DecimalMark;
  readonly kind: TimeKind;
}

export interface PreviewRow {
  readonly row: number;
  /** As written, one for each of `guesses.columns`. */
  readonly cells: readonly string[];
  /** Why a cell cannot be read, by its index. */
  readonly faults: Readonly<Record<number, string>>;
}

/** What was read beside the jobs, for the project to keep. */
export interface JoinedShop {
  readonly routings?: readonly Routing[];
  readonly workCentres?: readonly WorkCentre[];
  readonly weeks?: OwnWeeks;
  readonly changeovers?: ChangeoverTable;
}

/** A table as it was understood, to be checked before it is imported. */
export type TablePreview = Pick<ImportResult, 'jobs' | 'guesses' | 'preview'>;

export interface Joins {
  /** The names of all the other sheets and files. */
  readonly tables: readonly string[];
  /** Those among them that were read. */
  readonly read: Readonly<Record<JoinedTable, readonly string[]>>;
  /** The header by which the orders found their routings. Absent if none did. */
  readonly part?: string;
  /** The rows are whole orders, so they cannot say how far each operation has got. */
  readonly listsOrders: boolean;
  readonly routingTable?: TablePreview & { readonly part: string };
  readonly shop: JoinedShop;
}

/** Survives structured cloning. The jobs may be planned only when there is no problem and no question. */
export interface ImportResult {
  /** A cell that cannot be read is kept in its job's `unread`. */
  readonly jobs: readonly Job[];
  readonly extraColumns: readonly string[];
  readonly problems: readonly ImportProblem[];
  readonly questions: readonly ImportQuestion[];
  readonly notices: readonly string[];
  readonly guesses: ImportGuesses;
  /** The first rows, then the first rows with a fault among the rest. */
  readonly preview: readonly PreviewRow[];
  /** The same for every table with these headers. Empty when there is no header. */
  readonly signature: string;
  /** Absent where there is no other table, and no routing was used. */
  readonly joins?: Joins;
}
