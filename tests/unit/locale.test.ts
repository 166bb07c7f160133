import fc from 'fast-check';
import { expect, test } from 'vitest';
import { regionalLocale } from '../../shared/locale';
import { emptyProject } from '../../shared/project/new-project';
import { notationFor } from '../../shared/tables/cells/notation';
import { exportTable } from '../../shared/tables/export/export-table';
import { paperFor } from '../../shared/tables/print/printable-page';
import { read } from './tables/support/importing';

const project = { ...emptyProject(), jobs: [{ key: 'a', job: 'A', duration: 1.125, due: 5 }] };

async function conventionsOf(name: string) {
  const locale = regionalLocale(name);
  const { dateOrder, dateSeparator, decimalMark } = notationFor({ kind: 'plain' }, locale);
  const [separator] = /[,;]/.exec(new TextDecoder().decode(await exportTable(project, 'csv', locale)))!;
  return `${dateSeparator === '-' ? 'ymd' : dateOrder} 1${decimalMark}5 a${separator}b ${paperFor(locale)}`;
}

test.each([
  ['en-US@rg=dezzzz', 'dmy 1,5 a;b A4'],
  ['en_US@calendar=gregorian;rg=dezzzz', 'dmy 1,5 a;b A4'],
  ['en-US-u-rg-dezzzz', 'dmy 1,5 a;b A4'],
  ['en-US@rg=gbsct', 'dmy 1.5 a,b A4'],
  ['en-US@rg=frzzzz', 'dmy 1,5 a;b A4'],
  ['en-US@rg=brzzzz', 'dmy 1,5 a;b A4'],
  ['en-US@rg=chzzzz', 'dmy 1.5 a;b A4'],
  ['en-US@rg=jpzzzz', 'ymd 1.5 a,b A4'],
  ['en-GB@rg=mxzzzz', 'dmy 1.5 a,b Letter'],
  ['de-DE@rg=uszzzz', 'mdy 1.5 a,b Letter'],
  ['zh-Hans-CN@rg=dezzzz', 'dmy 1,5 a;b A4'],
  ['en-PL', 'dmy 1,5 a;b A4'],
  ['de-CH', 'dmy 1.5 a;b A4'],
  ['it_CH.UTF-8', 'dmy 1.5 a;b A4'],
  ['de_DE@euro', 'dmy 1,5 a;b A4'],
  ['en-US@posix', 'mdy 1.5 a,b Letter'],
])('%s has the conventions %s', async (name, expected) => {
  expect(await conventionsOf(name)).toBe(expected);
});

test('the language stays where it can, and a name that means nothing gives way to the next', () => {
  expect(regionalLocale('en-US@rg=dezzzz')).toBe('en-DE');
  expect(regionalLocale('fr-FR@rg=cazzzz')).toBe('fr-CA');
  expect(regionalLocale('en-US@rg=frzzzz')).toMatch(/^en-/);
  expect(regionalLocale('', 'C', 'POSIX', 'c.UTF-8', 'und', 'nl')).toBe('nl');
  expect(regionalLocale('C')).toBe('en-US');
});

test('no name, however odd, makes anything throw', () => {
  const parts = 'en de zz und root x u rg Hans Zzzz US CH ZZ 001 419 999 SU - _ @ ; = . @rg= -u-rg- zzzz'.split(' ');
  const names = fc.array(fc.oneof(fc.constantFrom(...parts), fc.constant('-'))).map((chosen) => chosen.join(''));
  const tags = fc.stringMatching(/^[a-z]{2,3}(-[A-Za-z]{4})?-([A-Z]{2}|\d{3})(@rg=[a-z]{2}zzzz)?$/);
  return fc.assert(
    fc.asyncProperty(fc.oneof(names, tags, fc.string()), async (name) => {
      expect(await conventionsOf(name)).toMatch(/A4|Letter/);
    }),
    { seed: 3, numRuns: 400 },
  );
});

test('three decimals in a Swiss CSV do not come back as thousands', async () => {
  expect(read(await exportTable(project, 'csv', 'de-CH')).jobs).toMatchObject([{ duration: 1.125 }]);
});
