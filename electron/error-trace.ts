import { errorCode } from './files/file-errors';

/** An error's kind and its place in our code. The message is left out, since it may quote a job or a path. */
export function traceWithoutMessage(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const frames = (error.stack ?? '').replace(error.message, '').match(/(?<=^ +at .*)[\w-]+\.[cm]?[jt]s:\d+:\d+/gm);
  return [error.name, errorCode(error), ...(frames ?? [])].filter(Boolean).join(' ');
}
