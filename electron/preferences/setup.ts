import { handle } from '../window/messages';
import { preferences, updatePreferences } from './store';

/** The values set longest ago make room for new ones. */
const MAX_KEYS = 200;

export function setupPreferences(): void {
  handle('setPreference', ({ section, key, value }) => {
    const { sections } = preferences();
    const entries = [...Object.entries(sections[section]).filter(([other]) => other !== key), [key, value]];
    updatePreferences({ sections: { ...sections, [section]: Object.fromEntries(entries.slice(-MAX_KEYS)) } });
  });
}
