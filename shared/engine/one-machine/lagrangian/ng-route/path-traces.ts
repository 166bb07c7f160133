/** Many paths that share their endings. An entry is a job, its start, and the entry after it; -1 is the empty path. */
export class PathTraces {
  private entries = new Int32Array(3 << 12);
  private size = 0;

  clear(): void {
    this.size = 0;
  }

  prepend(job: number, start: number, next: number): number {
    const at = this.size;
    if (at === this.entries.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.entries);
      this.entries = larger;
    }
    this.entries[at] = job;
    this.entries[at + 1] = start;
    this.entries[at + 2] = next;
    this.size += 3;
    return at;
  }

  path(entry: number): { job: number; start: number }[] {
    const { entries } = this;
    const path = [];
    for (let at = entry; at >= 0; at = entries[at + 2]) path.push({ job: entries[at], start: entries[at + 1] });
    return path;
  }
}
