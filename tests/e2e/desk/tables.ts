/** Its best plan runs B, A, C back to back from 0, each job ending on its due date: cost 0. */
export const THREE_JOBS = 'job,duration,due\nA,3,5\nB,2,2\nC,4,9\n';

export const DATED_JOBS = [
  'Job,Customer,Work centre,Duration (h),Due',
  'WO-10,Brill,Lathe,2,2031-03-14',
  'WO-9,Acme,Mill,1.5,2031-03-13',
  'WO-11,Acme,Lathe,4,2031-03-17',
  'WO-12,Corve,Mill,3,2031-03-12',
].join('\n');

const CUSTOMERS = ['Alderwick Pumps', 'Brackenfeld Agri', 'Corvane Robotics', 'Dunmarsh Hydraulics'];
const PARTS = ['Flange', 'Drive shaft', 'Valve body', 'Bearing cap', 'Spacer'];

/** Rows as a spreadsheet copies them: more work than fits, due over the coming days. */
export function copiedOrders(count: number, today: number) {
  const rows = Array.from({ length: count }, (_, at) => {
    const due = new Date(today + (2 + Math.floor(at / 8)) * 86_400_000).toISOString().slice(0, 10);
    return [`WO-${701 + at}`, CUSTOMERS[at % 4], PARTS[at % 5], 3 + ((at * 7) % 6), due, 10 + 5 * ((at * 3) % 4)];
  });
  return [['Order', 'Customer', 'Part', 'Duration (h)', 'Due date', 'Late cost'], ...rows]
    .map((row) => `${row.join('\t')}\r\n`)
    .join('');
}

/** With many hundreds of these there is no proof in sight, so the solver runs until it is stopped. */
export function hardJobs(count: number) {
  const rows = Array.from({ length: count }, (_, at) =>
    [`J${at}`, 1 + ((at * 37) % 97), (at * 7919) % (count * 30), 1 + (at % 7), 1 + ((at * 5) % 9)].join(','),
  );
  return ['job,duration,due,early_cost,late_cost', ...rows].join('\n');
}
