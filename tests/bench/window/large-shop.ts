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

const ROUTE = ['Saw', 'Lathe', 'Mill', 'Drill', 'Grinder'];

/** Orders of five operations, each with a choice of two machines out of three, and a date on every row. */
export function routedShop(operations: number, today: number) {
  const rows = Array.from({ length: operations }, (_, at) => {
    const [order, step] = [Math.floor(at / ROUTE.length), at % ROUTE.length];
    const machines = [0, 1].map((other) => `${ROUTE[(step + order) % ROUTE.length]} ${1 + ((order + other) % 3)}`);
    const due = new Date(today + (1 + ((order * 7919) % 5)) * DAY).toISOString().slice(0, 10);
    return [`SO-${order}`, 10 * (step + 1), `Customer ${order % 211}`, machines.join(';'), 20 + ((at * 37) % 131), due];
  });
  return ['Order,Operation,Customer,Work centre,Duration (min),Due', ...rows].join('\n');
}
