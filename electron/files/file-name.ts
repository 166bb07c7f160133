const MAX_STEM_LENGTH = 60;

/** A name from the window, made fit to suggest on every system. It can name no folder. */
export function safeFileName(stem: string, extension: string): string {
  const plain = stem.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/^[. ]+/, '');
  return `${[...plain].slice(0, MAX_STEM_LENGTH).join('').trim() || 'Plan'}${extension}`;
}
