export const EXIT = { plan: 0, badInput: 1, badUsage: 2, noPlan: 3, interrupted: 130 } as const;

/** Ends the command with messages on standard error. */
export class Exit extends Error {
  constructor(
    readonly code: number,
    readonly messages: readonly string[],
  ) {
    super(messages[0]);
  }
}

export const badInput = (message: string): Exit => new Exit(EXIT.badInput, [message]);
export const badUsage = (message: string): Exit => new Exit(EXIT.badUsage, [message]);
