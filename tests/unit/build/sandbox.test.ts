import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { requireSandbox } from '../../../build/setup/sandbox.mjs';

const UBUNTU_24_04 = { 'kernel.apparmor_restrict_unprivileged_userns': '1', 'kernel.unprivileged_userns_clone': '1' };
const AS_UNPACKED = { uid: 1000, mode: 0o100755 };

/** What an ordinary user is told on a make-believe machine. */
function told(settings: Record<string, string>, { helper = AS_UNPACKED, label = 'unconfined', folder = '/app' } = {}) {
  const machine = {
    setting: (name: string) => settings[name],
    stat: () => helper,
    realPath: (file: string) => file,
    appArmorLabel: () => label,
  };
  try {
    requireSandbox(`${folder}/electron`, machine);
    return '';
  } catch (error) {
    return (error as Error).message;
  }
}

test('Ubuntu 24.04 gets one command, which gives this Electron a profile and turns nothing off', () => {
  const [cause, command, ...more] = told(UBUNTU_24_04).split('\n');
  expect(cause).toMatch(/AppArmor forbids user namespaces/);
  expect(command).toMatch(/"\/app\/electron" flags=\(unconfined\) { userns, }.* sudo apparmor_parser --replace /);
  expect(command).not.toMatch(/no-sandbox|sysctl/);
  expect(more).toEqual([]);
});

test.runIf(process.platform !== 'win32')('an odd folder name reaches the profile as it is', () => {
  const [printing] = told(UBUNTU_24_04, { folder: "/the shop's $plans [2]" }).split('\n')[1].split(' | sudo');
  expect(String(execFileSync('sh', ['-c', printing]))).toContain(String.raw`"/the shop's $plans \[2\]/electron"`);
});

test.each(['kernel.unprivileged_userns_clone', 'user.max_user_namespaces'])(
  'with %s at 0, the command sets up the helper',
  (name) => {
    expect(told({ [name]: '0' })).toMatch(/sudo chown root:root '\/app\/chrome-sandbox' && sudo chmod 4755 /);
  },
);

test('nothing is asked where the sandbox can start', () => {
  expect(told({})).toBe('');
  expect(told({ ...UBUNTU_24_04, 'kernel.apparmor_restrict_unprivileged_userns': '0' })).toBe('');
  expect(told(UBUNTU_24_04, { label: 'dueline-0a1b2c3d (unconfined)' })).toBe('');
  expect(told(UBUNTU_24_04, { helper: { uid: 0, mode: 0o104755 } })).toBe('');
});
