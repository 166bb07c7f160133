export interface CommandInfo {
  readonly label: string;
  /** In Electron's notation. */
  readonly shortcut?: string;
}

/**
 * All that the native menu asks of the window. The menu only shows the shortcuts: the window listens for them,
 * because it alone knows whether a text box or a dialog has the keyboard.
 */
export const COMMANDS = {
  new: { label: 'New', shortcut: 'CmdOrCtrl+N' },
  open: { label: 'Open…', shortcut: 'CmdOrCtrl+O' },
  save: { label: 'Save', shortcut: 'CmdOrCtrl+S' },
  'save-as': { label: 'Save As…', shortcut: 'CmdOrCtrl+Shift+S' },
  close: { label: 'Close Project', shortcut: 'CmdOrCtrl+W' },
  import: { label: 'Import Jobs…', shortcut: 'CmdOrCtrl+I' },
  'update-from-file': { label: 'Update from File…', shortcut: 'CmdOrCtrl+Shift+I' },
  'export-csv': { label: 'Plan as CSV…', shortcut: 'CmdOrCtrl+E' },
  'export-xlsx': { label: 'Plan as Excel Workbook…' },
  'export-json': { label: 'Plan as JSON…' },
  'export-html': { label: 'Plan as Web Page…' },
  'export-dispatch-pdf': { label: 'Dispatch List as PDF…' },
  'export-report-pdf': { label: 'Plan Report as PDF…' },
  print: { label: 'Print Dispatch List…', shortcut: 'CmdOrCtrl+P' },
  undo: { label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  'fill-down': { label: 'Fill Down', shortcut: 'CmdOrCtrl+D' },
  'insert-row': { label: 'Insert Job', shortcut: 'CmdOrCtrl+Shift+N' },
  'duplicate-rows': { label: 'Duplicate Jobs', shortcut: 'CmdOrCtrl+Shift+D' },
  'delete-rows': { label: 'Delete Jobs', shortcut: 'CmdOrCtrl+Delete' },
  find: { label: 'Find…', shortcut: 'CmdOrCtrl+F' },
  columns: { label: 'Columns…' },
  'show-gantt': { label: 'Gantt', shortcut: 'CmdOrCtrl+1' },
  'show-orders': { label: 'Orders', shortcut: 'CmdOrCtrl+2' },
  'show-deviation': { label: 'Deviation', shortcut: 'CmdOrCtrl+3' },
  'show-load': { label: 'Load', shortcut: 'CmdOrCtrl+4' },
  'show-dispatch': { label: 'Dispatch List', shortcut: 'CmdOrCtrl+5' },
  'show-compare': { label: 'Compare', shortcut: 'CmdOrCtrl+6' },
  plan: { label: 'Plan', shortcut: 'F5' },
  stop: { label: 'Stop', shortcut: 'Shift+F5' },
  'next-morning': { label: 'Next Morning…' },
  promise: { label: 'When Can We Deliver?…' },
  'due-dates': { label: 'Set Due Dates…' },
  scenarios: { label: 'Scenarios…' },
  'work-centres': { label: 'Work Centres…' },
  calendar: { label: 'Calendar…' },
  changeovers: { label: 'Changeovers…' },
  settings: { label: 'Plan Settings…', shortcut: 'CmdOrCtrl+,' },
  shortcuts: { label: 'Keyboard Shortcuts', shortcut: 'F1' },
} as const satisfies Record<string, CommandInfo>;

export type Command = keyof typeof COMMANDS;
