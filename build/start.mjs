// npm start [-- FILE] opens the window, and npm start -- solve FILE runs the command line.
import path from 'node:path';
import { fromRoot } from './paths.mjs';
import { runInForeground, runScript, runStep } from './setup/commands.mjs';
import { prepareElectron } from './setup/electron.mjs';

const args = process.argv.slice(2);
// npm runs scripts in the project's root, but file names are meant from where the command was typed.
const cwd = process.env.INIT_CWD ?? process.cwd();

const wantsWindow = args.length === 0 || path.extname(args[0]) !== '';
const wantsPdf = args.some((argument) => argument.toLowerCase().endsWith('.pdf'));

const build = (...targets) => runStep(process.execPath, [fromRoot('build/build.mjs'), ...targets]);

await runScript(async () => {
  build('node');
  if (!wantsWindow && !wantsPdf) {
    return runInForeground(process.execPath, [fromRoot('dist/node/cli.cjs'), ...args], { cwd });
  }
  build('electron', ...(wantsWindow ? ['renderer'] : []));
  const { executable, switches, env } = await prepareElectron();
  // A Windows console garbles Electron's UTF-8, but not Node's.
  const stdio = process.platform === 'win32' && !wantsWindow ? ['inherit', 'pipe', 'pipe'] : 'inherit';
  return runInForeground(executable, [...switches, fromRoot(), ...args], { cwd, env, stdio });
});
