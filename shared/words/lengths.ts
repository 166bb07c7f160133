export const wordLength = (length: number, zone: string | undefined): string =>
  zone === undefined ? String(length) : `${Number(length.toFixed(2)) || Number(length.toPrecision(1))} h`;
