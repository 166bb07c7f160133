const withSortedFields = (_name: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The same text for the same data, in whatever order its fields were made. */
export const canonicalJson = (value: unknown): string => JSON.stringify(value ?? null, withSortedFields);

export const isSameData = (a: unknown, b: unknown): boolean => a === b || canonicalJson(a) === canonicalJson(b);
