import { app } from 'electron';
import { regionalLocale } from '../shared/locale';

/** The user's regional format, unless `--lang` names another. Call it once the app is ready. */
export function systemLocale(): string {
  return regionalLocale(app.commandLine.getSwitchValue('lang'), app.getSystemLocale(), app.getLocale());
}

export function formatSystemTime(time: Date | number): string {
  return new Intl.DateTimeFormat(systemLocale(), { dateStyle: 'medium', timeStyle: 'short' }).format(time);
}
