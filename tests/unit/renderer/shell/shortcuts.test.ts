import { beforeEach, expect, test, vi } from 'vitest';
import { commandFor } from '../../../../renderer/shell/shortcuts';

const press = (key: string, code: string, more = {}) =>
  commandFor({ key, code, ctrlKey: true, metaKey: false, shiftKey: false, altKey: false, ...more });

const runOn = (system: string) => void vi.stubGlobal('navigator', { userAgent: `Mozilla/5.0 (${system})` });

beforeEach(() => runOn('Windows NT 10.0; Win64; x64'));

test('a shortcut goes by the letter typed, on a German keyboard too', () => {
  expect(press('z', 'KeyY')).toBe('undo');
  expect(press('Z', 'KeyY', { shiftKey: true })).toBe('redo');
});

test('it goes by the key’s place where the layout types no Latin letter or digit', () => {
  expect(press('ы', 'KeyS')).toBe('save');
  expect(press('&', 'Digit1')).toBe('show-gantt');
});

test('a character typed with AltGr is no shortcut', () => {
  expect(press('€', 'KeyE', { altKey: true })).toBeUndefined();
});

test('on a Mac, Command with either delete key deletes jobs, and Control is left to the text', () => {
  runOn('Macintosh; Intel Mac OS X 10_15_7');
  const command = { ctrlKey: false, metaKey: true };
  expect(press('Backspace', 'Backspace', command)).toBe('delete-rows');
  expect(press('Delete', 'Delete', command)).toBe('delete-rows');
  expect(press('d', 'KeyD', command)).toBe('fill-down');
  expect(press('d', 'KeyD')).toBeUndefined();
});

test('elsewhere Ctrl+Backspace deletes no job, and the Windows key starts no shortcut', () => {
  expect(press('Delete', 'Delete')).toBe('delete-rows');
  expect(press('Backspace', 'Backspace')).toBeUndefined();
  expect(press('d', 'KeyD', { ctrlKey: false, metaKey: true })).toBeUndefined();
});
