import { expect, test } from 'vitest';
import { readPreferences } from '../../../../electron/preferences/stored-preferences';

const DEFAULTS = { version: 1, recentPaths: [], sections: { splitters: {}, importAnswers: {}, choices: {} } };
const VERSION_1 = {
  version: 1,
  window: { bounds: { x: -10, y: 20, width: 1200, height: 700 }, maximised: true },
  lastFolder: 'plans',
  recentPaths: ['plans/week.dueline'],
  sections: { splitters: { inspector: 320 }, importAnswers: { 'job|due': { dateOrder: 'dmy' } }, choices: { a: true } },
};

test('version 1 preferences are read whole', () => {
  expect(readPreferences(JSON.stringify(VERSION_1))).toEqual({ preferences: VERSION_1, isNewer: false });
});

test('one bad value does not cost the others', () => {
  const { preferences } = readPreferences(JSON.stringify({ ...VERSION_1, window: 'wide' }));
  expect(preferences).toEqual({ ...VERSION_1, window: undefined });
});

test.each(['', '{"version":', 'null', '[]'])('the damaged text "%s" gives the defaults', (text) => {
  expect(readPreferences(text)).toEqual({ preferences: DEFAULTS, isNewer: false });
});

test('a newer version is recognised, so that it is not written over', () => {
  expect(readPreferences(JSON.stringify({ ...VERSION_1, version: 2 }))).toEqual({
    preferences: DEFAULTS,
    isNewer: true,
  });
});
