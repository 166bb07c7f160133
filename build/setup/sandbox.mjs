import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';

const SET_UID = 0o4000;

const thisMachine = {
  setting(name) {
    const file = `/proc/sys/${name.replace('.', '/')}`;
    return existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
  },
  stat: (file) => statSync(file, { throwIfNoEntry: false }),
  realPath: (file) => realpathSync(file),
  /** Only the program itself can tell: it may have a profile of its own, or inherit that of an editor's terminal. */
  appArmorLabel(executable) {
    const code = 'fs.readFileSync("/proc/self/attr/current", "utf8")';
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    return spawnSync(executable, ['-p', code], { env, encoding: 'utf8' }).stdout?.trim();
  },
};

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

function appArmorCommand(executable) {
  // Each copy of Electron needs a profile of its own.
  const name = `dueline-${createHash('sha256').update(executable).digest('hex').slice(0, 8)}`;
  const pattern = executable.replace(/[\\"*?[\]{}^]/g, '\\$&');
  const profile = `abi <abi/4.0>, profile ${name} "${pattern}" flags=(unconfined) { userns, }`;
  const file = `/etc/apparmor.d/${name}`;
  return `printf '%s\\n' ${quoted(profile)} | sudo tee ${file} && sudo apparmor_parser --replace ${file}`;
}

const refusal = (cause, command) =>
  new Error(
    `Chromium's sandbox cannot start, because ${cause}. To allow it for this Electron alone, run:\n  ${command}`,
  );

/** The sandbox needs user namespaces, or else a helper that runs as root. Throws with the command that provides one. */
export function requireSandbox(executable, machine = thisMachine) {
  const program = machine.realPath(executable);
  const helper = path.posix.join(path.posix.dirname(program), 'chrome-sandbox');
  const { uid, mode } = machine.stat(helper) ?? {};
  if (uid === 0 && mode & SET_UID) return;

  if (['kernel.unprivileged_userns_clone', 'user.max_user_namespaces'].some((name) => machine.setting(name) === '0')) {
    const command = `sudo chown root:root ${quoted(helper)} && sudo chmod 4755 ${quoted(helper)}`;
    throw refusal('this system has user namespaces turned off', command);
  }
  const isRestricted = machine.setting('kernel.apparmor_restrict_unprivileged_userns') === '1';
  if (isRestricted && machine.appArmorLabel(program) === 'unconfined') {
    throw refusal('AppArmor forbids user namespaces', appArmorCommand(program));
  }
}
