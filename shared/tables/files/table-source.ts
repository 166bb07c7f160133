/** A file, or pasted text. */
export type TableSource =
  { readonly name: string; readonly bytes: Uint8Array } | { readonly name: string; readonly text: string };
