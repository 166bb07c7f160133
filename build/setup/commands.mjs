import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { fromRoot, root } from '../paths.mjs';

/** Runs a set-up step. Its output goes to standard error, so that `npm start -- solve --json` prints only JSON. */
export function runStep(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) throw new Error(`"${[command, ...args].join(' ')}" failed. ${error?.message ?? ''}`);
}

/** The program and arguments that run npm. On Windows `npm` is a batch file, which only a shell can start. */
export function npm(...args) {
  const script = process.env.npm_execpath ?? '';
  if (script.endsWith('npm-cli.js') && existsSync(script)) return [process.execPath, [script, ...args]];
  return process.platform === 'win32' ? ['cmd.exe', ['/c', 'npm', ...args]] : ['npm', args];
}

/** The program and arguments that run an installed package's command, without a shell. */
export function tool(packageName, command, ...args) {
  const { bin } = JSON.parse(readFileSync(fromRoot('node_modules', packageName, 'package.json'), 'utf8'));
  return [process.execPath, [fromRoot('node_modules', packageName, bin[command] ?? bin), ...args]];
}

/** Runs a program on this terminal, and resolves with its exit code. */
export async function runInForeground(command, args, options = {}) {
  const child = spawn(command, args, { stdio: 'inherit', ...options });
  child.stdout?.setEncoding('utf8').pipe(process.stdout);
  child.stderr?.setEncoding('utf8').pipe(process.stderr);
  // Ctrl-C reaches the child too, which may have a last word to print.
  const wait = () => {};
  const end = () => child.kill();
  process.on('SIGINT', wait).on('SIGTERM', end);
  const [code] = await once(child, 'close');
  process.off('SIGINT', wait).off('SIGTERM', end);
  return code ?? 1;
}

/** Runs a script's body. It returns the exit code, and a failure is one line instead of a stack trace. */
export async function runScript(body) {
  try {
    process.exit(await body());
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
