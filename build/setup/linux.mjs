import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { runStep } from './commands.mjs';

const LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libdrm2', 'libxss1', 'libxtst6'];
const FONTS = ['fontconfig', 'fonts-noto-core', 'fonts-noto-cjk'];

const outputOf = (command, ...args) => spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '';
const isAvailable = (command) => spawnSync('sh', ['-c', `command -v ${command}`]).status === 0;

/** Newer Debian and Ubuntu releases have renamed some libraries. */
const currentName = (name) => (outputOf('apt-cache', 'show', `${name}t64`) ? `${name}t64` : name);

function installSystemPackages(required, wanted) {
  const names = [...required, ...wanted];
  if (names.length === 0) return;
  const hasApt = isAvailable('apt-get');
  if (hasApt && process.getuid() === 0) {
    console.error(`Installing ${names.join(', ')}…`);
    const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, stdio: ['ignore', 'ignore', 2] };
    // One unreachable source fails the update, although the others may hold all that we need.
    spawnSync('apt-get', ['update', '-qq'], options);
    runStep('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...names.map(currentName)], options);
    return;
  }
  const remedy = hasApt
    ? `Run:\n  sudo apt-get update && sudo apt-get install -y ${names.map(currentName).join(' ')}`
    : `Install your distribution's equivalents of: ${names.join(' ')}`;
  if (required.length > 0) throw new Error(`Dueline's window needs system packages that are missing. ${remedy}`);
  console.error(`Some scripts, such as Japanese, have no font on this machine. ${remedy}`);
}

async function startVirtualDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '3', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    // Out of reach of Ctrl-C, so that the app can finish before its display goes.
    detached: true,
  });
  process.on('exit', () => server.kill());
  process.on('SIGHUP', () => process.exit(1));
  const [answer] = await Promise.race([once(server.stdio[3], 'data'), once(server, 'exit')]);
  if (!Buffer.isBuffer(answer)) throw new Error('Xvfb, the virtual display, did not start.');
  console.error('There is no display, so windows open on a virtual one.');
  return { DISPLAY: `:${String(answer).trim()}` };
}

/** Provides Electron's libraries, fonts and a display. Resolves with the environment that names the display. */
export async function prepareLinux(executable) {
  const hasDisplay = Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
  installSystemPackages(
    [
      ...(outputOf('ldd', executable).includes('not found') ? LIBRARIES : []),
      ...(hasDisplay || isAvailable('Xvfb') ? [] : ['xvfb']),
    ],
    outputOf('fc-list', ':lang=ja') ? [] : FONTS,
  );
  return hasDisplay ? {} : startVirtualDisplay();
}
