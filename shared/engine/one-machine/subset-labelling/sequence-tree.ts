/** Many partial sequences that share their beginnings. An entry is a job and the entry before it; -1 is the empty sequence. */
export class SequenceTree {
  size = 0;
  private entries = new Int32Array(256);

  extend(previous: number, job: number): number {
    if (2 * this.size === this.entries.length) {
      const larger = new Int32Array(2 * this.entries.length);
      larger.set(this.entries);
      this.entries = larger;
    }
    this.entries[2 * this.size] = previous;
    this.entries[2 * this.size + 1] = job;
    return this.size++;
  }

  sequence(entry: number): number[] {
    const sequence: number[] = [];
    for (let at = entry; at >= 0; at = this.entries[2 * at]) sequence.push(this.entries[2 * at + 1]);
    return sequence.reverse();
  }
}
