const FULL_WINDOWS_PATH = /^([a-z]:[\\/]|[\\/]{2}|file:\/\/\/)/i;

/**
 * Windows' portable program unpacks the app into a temporary folder, runs it there and then deletes the folder. It does
 * not pass on where it was started, so a relative path would find nothing, or be written to and lost.
 */
export function portableRefusal(file: string, env = process.env, platform = process.platform): string | undefined {
  // Another portable program, such as an editor with a terminal, hands down these variables with its own name.
  const isPortable = env.PORTABLE_EXECUTABLE_APP_FILENAME?.toLowerCase() === 'dueline';
  const isFull = FULL_WINDOWS_PATH.test(file) || (platform !== 'win32' && file.startsWith('/'));
  if (!isPortable || isFull) return undefined;
  return (
    `The portable program is not told which folder it was started from, so it cannot tell where "${file}" is. ` +
    'Give the full path, from the drive letter on, or use bin\\dueline.cmd from the set-up or the zip file.'
  );
}
