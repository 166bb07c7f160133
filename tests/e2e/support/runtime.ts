import path from 'node:path';

export const root = path.resolve(__dirname, '../../..');
export const build = path.resolve(root, process.env.DUELINE_BUILD ?? 'dist');

/** The Electron that the scripts in build/ have prepared. */
export function electronRuntime(): { executable: string; switches: string[] } {
  if (!process.env.DUELINE_ELECTRON) throw new Error('Run these tests with `npm test` or `node build/e2e.mjs`.');
  return JSON.parse(process.env.DUELINE_ELECTRON);
}
