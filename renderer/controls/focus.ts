const NOT_TEXT = ['checkbox', 'radio', 'range'];

export function isTyping(): boolean {
  const focused = document.activeElement;
  return (
    focused instanceof HTMLTextAreaElement || (focused instanceof HTMLInputElement && !NOT_TEXT.includes(focused.type))
  );
}

export const isDialogOpen = (): boolean => document.querySelector('dialog[open]') !== null;

/** Moves the keyboard to the next element marked `data-pane`, which is the quick way out of the grid. */
export function focusNextPane(step: 1 | -1): HTMLElement | undefined {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')].filter((pane) => pane.offsetHeight > 0);
  const at = panes.findIndex((pane) => pane.contains(document.activeElement));
  const next = panes.at((at + step) % panes.length);
  (next?.querySelector<HTMLElement>(':is(button, select):enabled:not([tabindex="-1"])') ?? next)?.focus();
  return next;
}
