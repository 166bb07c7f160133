const NO_PERMISSION = 'You do not have permission, or the file is read-only. Choose another name or folder.';
const UNREACHABLE = 'The drive cannot be reached. Check the connection, or choose another folder.';

const EXPLANATIONS: Readonly<Record<string, string>> = {
  ENOSPC: 'The disk is full. Free some space, or choose another drive.',
  EDQUOT: 'Your share of the disk is full. Free some space, or choose another drive.',
  EACCES: NO_PERMISSION,
  EPERM: 'You do not have permission, or another program has the file open. Close it there, or choose another name.',
  EROFS: 'The drive is read-only. Choose another drive.',
  EBUSY: 'Another program has the file open. Close it there and try again.',
  ENOENT: 'The file or its folder is not there. It may have been moved, or its drive disconnected.',
  ENOTDIR: 'Part of the path is not a folder. Check the path.',
  EISDIR: 'That is a folder. Choose a file.',
  ENAMETOOLONG: 'The name is too long. Choose a shorter one.',
  EIO: UNREACHABLE,
  ESTALE: UNREACHABLE,
  ETIMEDOUT: UNREACHABLE,
  UNKNOWN: 'The drive refused, and gave no reason. Check that it is connected, or choose another drive.',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** The cause and its remedy, in a planner's words. */
export function explainFileError(error: unknown): string {
  return EXPLANATIONS[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** For `catch`: a file that is not there gives `undefined`, and every other failure stays one. */
export function unlessMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
  return undefined;
}
