import { errorCode, explainFileError } from '../files/file-errors';

/** A control character in a job's id must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export const asNote = (notice: string): string => `Note: ${notice}`;

/** The two output streams. A reader that goes away, as `head` does, is no error. */
export class Terminal {
  private failure: Error | undefined;
  private readonly writes = new Map<NodeJS.WriteStream, Promise<void>>();
  private hasProgressLine = false;

  readonly showsProgress = process.stderr.isTTY === true;

  private write(stream: NodeJS.WriteStream, text: string): void {
    // A failure reaches the callback too. Without a listener it would also be thrown.
    if (!this.writes.has(stream)) stream.on('error', () => undefined);
    const written = new Promise<void>((resolve) =>
      stream.write(text, (error) => {
        if (error && stream === process.stdout) this.failure ??= error;
        resolve();
      }),
    );
    this.writes.set(stream, written);
  }

  /** The result, on standard output. */
  print(text: string): void {
    this.progress('');
    this.write(process.stdout, `${text}\n`);
  }

  /** Messages, on standard error. */
  tell(...lines: readonly string[]): void {
    this.progress('');
    if (lines.length > 0) this.write(process.stderr, lines.map((line) => `${printable(line)}\n`).join(''));
  }

  note(notices: readonly string[]): void {
    this.tell(...notices.map(asNote));
  }

  /** Replaces the progress line. An empty text removes it. */
  progress(text: string): void {
    if (!this.showsProgress || (!text && !this.hasProgressLine)) return;
    this.hasProgressLine = text !== '';
    this.write(process.stderr, `\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  /** Waits until all is written. False if the result could not be. */
  async flush(): Promise<boolean> {
    await Promise.all(this.writes.values());
    const isLost = this.failure !== undefined && errorCode(this.failure) !== 'EPIPE';
    if (isLost) this.tell(`The output could not be written. ${explainFileError(this.failure)}`);
    await this.writes.get(process.stderr);
    return !isLost;
  }
}
