import { COMMANDS, type Command, type CommandInfo } from '../../shared/commands';

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const isMac = (): boolean => navigator.userAgent.includes('Macintosh');

const SHORTCUTS: ReadonlyMap<string, Command> = new Map([
  ...Object.entries<CommandInfo>(COMMANDS).flatMap(([command, { shortcut }]) =>
    shortcut ? [[shortcut, command as Command] as const] : [],
  ),
  ['CmdOrCtrl+Y', 'redo'],
]);

export function commandFor({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyPress): Command | undefined {
  // On a Mac, Control with a letter edits text. Elsewhere the Windows key belongs to the system.
  if (altKey || (isMac() ? ctrlKey : metaKey)) return undefined;
  // The key marked "delete" on a Mac sends Backspace.
  if (isMac() && metaKey && !shiftKey && key === 'Backspace') return 'delete-rows';
  const modifiers = `${ctrlKey || metaKey ? 'CmdOrCtrl+' : ''}${shiftKey ? 'Shift+' : ''}`;
  const name = key.length === 1 ? key.toUpperCase() : key;
  // A layout that types another alphabet, or needs Shift for its digits, goes by the key's place.
  const place = /^[A-Z]$/.test(name) ? name : code.replace(/^(Key|Digit)/, '');
  return SHORTCUTS.get(modifiers + name) ?? SHORTCUTS.get(modifiers + place);
}

/** From Electron's notation to the one printed on this computer's keys. */
export function formatShortcut(shortcut: string): string {
  return isMac()
    ? shortcut.replaceAll('CmdOrCtrl', '⌘').replaceAll('Alt', '⌥')
    : shortcut.replaceAll('CmdOrCtrl', 'Ctrl');
}

export function shortcutOf(command: Command): string | undefined {
  const { shortcut }: CommandInfo = COMMANDS[command];
  return shortcut && formatShortcut(shortcut);
}
