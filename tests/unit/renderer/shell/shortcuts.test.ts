import { expect, test } from 'vitest';
import { commandFor } from '../../../../renderer/shell/shortcuts';

const press = (key: string, code: string, more = {}) =>
  commandFor({ key, code, ctrlKey: true, metaKey: false, shiftKey: false, altKey: false, ...more });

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
