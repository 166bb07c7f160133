import { z } from 'zod';
import type { Command } from './commands';
import type { Outcome } from './engine/outcome';
import { solveRequestSchema } from './ipc-problem';

const none = z.undefined();
const ticket = z.number().int();
const shortText = z.string().max(1000);
const bytes = z.instanceof(Uint8Array);

/** A whole HTML page. It is shown without scripts, and can load nothing but `data:` images. */
const printable = z.object({
  title: z.string(),
  html: z.string(),
  footerTemplate: z.string(),
  paper: z.enum(['A4', 'Letter']),
  landscape: z.boolean(),
});

export const PREFERENCE_SECTIONS = ['splitters', 'importAnswers', 'choices'] as const;
/** JSON values by key. They come from disk, so whoever reads one checks it. */
export type Preferences = Record<(typeof PREFERENCE_SECTIONS)[number], Record<string, unknown>>;

/** Every message that the window may send, with the check that it must pass. None names a path. */
export const REQUESTS = {
  /** Sent once the window listens. Files from the command line and recovered work follow as `opened`. */
  ready: none,
  /** After every edit, undo and save. Drives the title, the unsaved mark and recovery. */
  edited: z.object({ name: shortText, unsaved: z.boolean() }),
  /** Asks for a project or a table, which arrives as `opened`. */
  open: none,
  openRecent: z.object({ id: shortText }),
  save: none,
  saveAs: none,
  /** Sent before the window replaces or closes its project by itself. Asks about unsaved changes. */
  leaveProject: none,
  chooseTable: none,
  /** The file name's extension chooses the dialog's filter. Text is written as UTF-8. */
  saveExport: z.object({ fileName: shortText, content: z.union([z.string(), bytes]) }),
  savePdf: z.object({ fileName: shortText, page: printable }),
  print: printable,
  readClipboard: none,
  writeClipboard: z.string(),
  disableCommands: z.array(shortText),
  setPreference: z.object({ section: z.enum(PREFERENCE_SECTIONS), key: z.string().max(100_000), value: z.json() }),
  solve: z.object({ ticket, request: solveRequestSchema }),
  stopSolving: z.object({ ticket }),
} as const;

/** What the preload script sends on the window's behalf. The page cannot send these itself. */
export const PRELOAD_REQUESTS = {
  dropped: z.union([z.object({ path: z.string() }), z.object({ fileName: shortText, bytes })]),
  projectGiven: z.object({ ticket, project: z.object({ text: z.string(), unsaved: z.boolean() }).optional() }),
} as const;

export interface RecentFile {
  readonly id: string;
  readonly fileName: string;
  readonly folder: string;
}

export interface TableFile {
  readonly fileName: string;
  readonly bytes: Uint8Array;
}

/** `failure` says why the solver ended early. The outcomes are then the last that it reported, if any. */
export interface SolveReply {
  readonly outcomes?: readonly Outcome[];
  readonly failure?: string;
}

/** Requests that are not listed answer nothing. The main process itself tells the planner of a file's problems. */
interface Replies {
  ready: { preferences: Preferences; recentFiles: readonly RecentFile[]; platform: string; locale: string };
  /** Whether the project is now on disk. */
  save: boolean;
  saveAs: boolean;
  /** Whether to go on. If so, the next save asks for a new file. */
  leaveProject: boolean;
  chooseTable: TableFile | undefined;
  /** The name of the file, once it is written. */
  saveExport: string | undefined;
  savePdf: string | undefined;
  print: boolean;
  readClipboard: string;
  solve: SolveReply;
}

type Schemas = typeof REQUESTS & typeof PRELOAD_REQUESTS;
export type RequestName = keyof Schemas;
export type Message<Name extends RequestName> = z.infer<Schemas[Name]>;
export type Reply<Name extends RequestName> = Name extends keyof Replies ? Replies[Name] : undefined;

/** `save`: finish any open cell editor first, and expect `saved`. `recovery`: disturb nothing. */
export type ProjectPurpose = 'save' | 'recovery';

/** Every message that the main process may send. */
export interface Events {
  command: Command;
  /** A project's text has been checked, and the planner has agreed to leave the last one. A table is only offered. */
  opened:
    | { readonly kind: 'project'; readonly text: string; readonly fileName?: string; readonly unsaved: boolean }
    | ({ readonly kind: 'table' } & TableFile);
  /** The project last given for `save` is on disk. */
  saved: { readonly fileName: string };
  recentFiles: readonly RecentFile[];
  solveProgress: { readonly ticket: number; readonly outcomes: readonly Outcome[] };
  projectWanted: { readonly ticket: number; readonly purpose: ProjectPurpose };
}

/** The part of the DOM's `File` that a drop needs. */
export interface DroppedFile {
  readonly name: string;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** `window.dueline`. */
export interface Desktop {
  invoke<Name extends keyof typeof REQUESTS>(
    name: Name,
    ...message: Message<Name> extends undefined ? [] : [Message<Name>]
  ): Promise<Reply<Name>>;
  /** Returns the function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void;
  /** The main process calls `provider` to save, to keep a recovery copy, and before it leaves the project. */
  provideProject(provider: (purpose: ProjectPurpose) => Promise<Message<'projectGiven'>['project']>): void;
  /** The file arrives as `opened`. */
  openDropped(file: DroppedFile): Promise<void>;
}
