/** "Press 2" comes before "Press 10", whatever the case. */
export const inReadingOrder = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' }).compare;
