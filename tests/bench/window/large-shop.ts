const DAY = 86_400_000;

/** An ERP export of dated jobs on eight work centres, with a little more work than fits before the due dates. */
export function largeShop(jobs: number, today: number) {
  const rows = Array.from({ length: jobs }, (_, at) => {
    const minutes = 10 + ((at * 37) % 97);
    const due = new Date(today + (1 + ((at * 7919) % 47)) * DAY).toISOString().slice(0, 10);
    return [`WO-${at}`, `Customer ${at % 211}`, `P-${at % 997}`, `Press ${1 + (at % 8)}`, minutes, due, 1 + (at % 9)];
  });
  return ['Job,Customer,Part,Work centre,Duration (min),Due,Late cost', ...rows].join('\n');
}
