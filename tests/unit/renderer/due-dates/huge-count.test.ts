import { expect, it } from 'vitest';
import { formatHugeCount } from '../../../../renderer/due-dates/huge-count';
import { setUserLocale } from '../../../../renderer/format/locale';

it('writes a count out while it is readable, and then as a power of ten', () => {
  setUserLocale('en-GB');
  expect(formatHugeCount(1440n)).toBe('1,440');
  expect(formatHugeCount(25n * 10n ** 1233n)).toBe('about 2.5 × 10¹²³⁴');
});
