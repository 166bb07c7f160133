import { decimalMarkOf, notationFor } from './tables/cells/notation';
import { paperFor } from './tables/print/printable-page';

const NAME = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?![a-z\d])/i;
/** As macOS writes it, `@rg=dezzzz`, or as a language tag does, `-u-rg-dezzzz`. A province may follow the country. */
const REGION_OVERRIDE = /(?:[@;]rg=|-u-(?:.*-)?rg-)([a-z]{2}|\d{3})/i;

/** Between them they have the conventions of most regions, in the language of the window. */
const KINDS_OF_ENGLISH = ['en-GB', 'en-DE', 'en-CH', 'en-US', 'en-CA', 'en-SE', 'en-BZ'];
const SEMICOLON_REGIONS = ['CH', 'LI'];

/** What a spreadsheet expects between cells: semicolons beside a decimal comma, and beside the Swiss decimal point. */
export function listSeparatorOf(locale: string): ',' | ';' {
  return decimalMarkOf(locale) === ',' || SEMICOLON_REGIONS.includes(new Intl.Locale(locale).region ?? '') ? ';' : ',';
}

const isKnown = (locale: string): boolean => Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;

function conventionsOf(locale: string): string {
  const { dateOrder, dateSeparator, decimalMark } = notationFor({ kind: 'plain' }, locale);
  return [dateSeparator === '-' ? 'ymd' : dateOrder, decimalMark, listSeparatorOf(locale), paperFor(locale)].join(' ');
}

/** For a pair that it has no data on, such as English in France, `Intl` would go by the language alone. */
function withConventionsOf(region: string, locale: string): string {
  const native = `${new Intl.Locale(`und-${region}`).maximize().language}-${region}`;
  const hasData = new Intl.Locale(new Intl.DateTimeFormat(locale).resolvedOptions().locale).region === region;
  if (hasData || !isKnown(native)) return locale;
  const wanted = conventionsOf(native);
  return [locale, ...KINDS_OF_ENGLISH].find((other) => isKnown(other) && conventionsOf(other) === wanted) ?? native;
}

function readLocale(name: string): string | undefined {
  const tag = name.trim().replaceAll('_', '-');
  const [, language, script, ownRegion] = NAME.exec(tag) ?? [];
  if (!language) return undefined;
  const region = REGION_OVERRIDE.exec(tag)?.[1] ?? ownRegion;
  if (!region && !isKnown(language)) return undefined;
  const locale = new Intl.Locale(isKnown(language) ? language : 'en', { script, region });
  return locale.region ? withConventionsOf(locale.region, locale.baseName) : locale.baseName;
}

/**
 * A locale that `Intl` takes, with the date order, separators and paper of the user's region. It comes from the first
 * of the system's names that means anything: they may be `C`, `de_CH.UTF-8` or `en-US@rg=dezzzz`.
 */
export function regionalLocale(...names: readonly string[]): string {
  return names.map(readLocale).find((locale) => locale !== undefined) ?? 'en-US';
}
