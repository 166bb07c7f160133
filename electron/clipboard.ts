import { clipboard } from 'electron';
import { handle } from './window/messages';

export function setupClipboard(): void {
  handle('readClipboard', () => clipboard.readText());
  handle('writeClipboard', (text) => clipboard.writeText(text));
}
