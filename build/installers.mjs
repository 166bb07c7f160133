// npm run installers [-- electron-builder's arguments]: always on the Electron that package.json names.
import { fromRoot, root } from './paths.mjs';
import { runInForeground, runScript, runStep, tool } from './setup/commands.mjs';

await runScript(() => {
  runStep(process.execPath, [fromRoot('build/build.mjs')]);
  const args = ['--publish', 'never', ...process.argv.slice(2)];
  return runInForeground(...tool('electron-builder', 'electron-builder', ...args), { cwd: root });
});
