import { z } from 'zod';

const VERSION = 1;

const section = z.record(z.string(), z.unknown()).catch({});
const integer = z.number().int();

/** Each part falls back by itself, so one bad value does not cost the others. */
const schema = z.object({
  version: z.literal(VERSION).catch(VERSION),
  window: z
    .object({
      bounds: z.object({ x: integer, y: integer, width: integer.positive(), height: integer.positive() }),
      maximised: z.boolean(),
    })
    .optional()
    .catch(undefined),
  lastFolder: z.string().optional().catch(undefined),
  recentPaths: z.array(z.string()).catch([]),
  sections: z
    .object({ splitters: section, importAnswers: section, choices: section })
    .catch({ splitters: {}, importAnswers: {}, choices: {} }),
});

export type StoredPreferences = z.infer<typeof schema>;

/** Never fails. A newer Dueline's file gives the defaults, and must not be written over. */
export function readPreferences(text: string): { preferences: StoredPreferences; isNewer: boolean } {
  const defaults = schema.parse({});
  try {
    const stored: unknown = JSON.parse(text);
    const isNewer = z.object({ version: z.number().gt(VERSION) }).safeParse(stored).success;
    return { preferences: isNewer ? defaults : schema.parse(stored), isNewer };
  } catch {
    return { preferences: defaults, isNewer: false };
  }
}
