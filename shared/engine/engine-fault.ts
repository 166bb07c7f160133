/** The engine caught itself in a wrong plan or a false bound. Nothing from that run may be shown as a result. */
export class EngineFault extends Error {
  override readonly name = 'EngineFault';

  constructor(finding: string) {
    super(
      `Dueline's own check failed: ${finding} This is a fault in Dueline. Try another method, and please report it.`,
    );
  }
}
