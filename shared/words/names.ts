/** "A, B and C", cut short when there are many. */
export function listNames(names: readonly (string | number)[], most = 8): string {
  const shown = names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export const workCentreName = (machine: string): string => machine || 'the unnamed work centre';

export const capitalised = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());

/** "1 order", "2 orders". */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
