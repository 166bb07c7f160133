export interface MenuItem {
  readonly label: string;
  readonly run: () => unknown;
  readonly disabled?: boolean;
  /** Shown at the right: a shortcut, or a file type. */
  readonly hint?: string;
  readonly checked?: boolean;
  /** Draws a line above the item. */
  readonly startsGroup?: boolean;
}
