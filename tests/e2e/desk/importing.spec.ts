import { workbook, workbookOf } from '../../unit/tables/support/workbook';
import { expect, test } from '../support/desk';
import { DATED_JOBS, THREE_JOBS } from './tables';

test('the preview shows the guesses, asks what is open, and marks a bad cell', async ({ desk }) => {
  await desk.import('Open orders\n\nOrder;Duration;Due date\nA1;1,5;03/04/2031\nA2;abc;05/04/2031\n');
  await expect(desk.page.getByLabel('Separator')).toHaveValue(';');
  await expect(desk.page.getByLabel('Header row')).toHaveValue('3');
  await expect(desk.page.getByLabel('Meaning of Due date')).toHaveValue('due');
  await expect(desk.page.getByRole('cell', { name: 'abc' })).toHaveAttribute('title', /not a duration/);
  await expect(desk.button('Import 2 jobs')).toBeDisabled();
  await desk.expectAccessible();

  await desk.button(/^Month first/).click();
  await expect(desk.page.getByRole('cell', { name: '03/04/2031' })).toContainText('Mar 4, 2031');
  await desk.page.getByLabel('Unit of Duration').selectOption('min');
  await expect(desk.page.getByRole('cell', { name: '1,5' })).toContainText('1 min 30 s');
  await desk.button('Import 2 jobs').click();
  await desk.expectColumn('duration', ['1 min 30 s', 'abc']);
  await desk.expectColumn('due', ['03/04/2031', '05/04/2031']);
  await expect(desk.cell(1, 'duration')).toHaveClass(/\bbad\b/);
});

test('columns that it cannot guess are assigned once, and remembered for the next file', async ({ desk }) => {
  await desk.import('Job,Zork,Blip\nA,3,7\n');
  await expect(desk.button(/^Import( 1 job)?$/)).toBeDisabled();
  await desk.page.getByLabel('Meaning of Zork').selectOption('duration');
  await expect(desk.button('Import 1 job')).toBeEnabled();
  await desk.page.getByLabel('Meaning of Blip').selectOption('due');
  await desk.button('Import 1 job').click();
  await desk.expectColumn('due', ['7']);

  await desk.import('Job,Zork,Blip\nB,4,8\nC,5,9\n', 'tomorrow.csv');
  await expect(desk.openDialog).toContainText('Using your answers');
  await desk.button('Import 2 jobs').click();
  await desk.expectColumn('duration', ['4', '5']);
  await desk.button('Undo').click();
  await desk.expectColumn('job', ['A']);
});

test('the encoding can be changed', async ({ desk }) => {
  await desk.import(Buffer.from('job,duration,due,Name\nA,1,2,M\xfcller\n', 'latin1'));
  await expect(desk.page.getByRole('cell', { name: 'Müller' })).toBeVisible();
  await desk.page.getByLabel('Encoding').selectOption('windows-1251');
  await expect(desk.page.getByRole('cell', { name: 'Mьller' })).toBeVisible();
});

test('a sheet of a workbook is chosen, and a missing column is filled in', async ({ desk }) => {
  const sheet = (name: string, job: string) => ({
    name,
    rows: [
      ['Order', 'Quantity', 'Due'],
      [job, 120, '2031-03-14'],
    ],
  });
  await desk.import(workbook([sheet('March', 'M-1'), sheet('April', 'A-1')]), 'orders.xlsx');
  await desk.page.getByLabel('Sheet').selectOption('April');
  await expect(desk.page.getByRole('cell', { name: 'A-1' })).toBeVisible();
  await desk.page.getByLabel('Value to fill in').fill('30 s');
  await desk.button('Fill in').click();
  await desk.button('Import 1 job').click();
  await desk.expectColumn('job', ['A-1']);
  await desk.expectColumn('time_per_piece', ['30 s']);
});

test('a file that is no table says so and changes nothing', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.import(Buffer.from('PK\x03\x04 broken'), 'broken.xlsx');
  await expect(desk.openDialog.locator('.callout.error')).toContainText(/workbook|damaged/i);
  await expect(desk.openDialog.getByRole('button', { name: 'Import' })).toBeDisabled();
  await desk.press('Escape');
  await desk.expectColumn('job', ['A', 'B', 'C']);
});

test('a dropped table opens', async ({ desk }) => {
  const dataTransfer = await desk.page.evaluateHandle((csv) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([csv], 'dropped.csv'));
    return transfer;
  }, THREE_JOBS);
  await desk.page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(desk.page.getByText('Drop a job list')).toBeVisible();
  await desk.page.dispatchEvent('main', 'drop', { dataTransfer });
  await desk.expectColumn('job', ['A', 'B', 'C']);
});

test('rows pasted with their header are added by the header, not by their place', async ({ desk }) => {
  await desk.openTable(THREE_JOBS);
  await desk.cell(3, 'job').click();
  await desk.paste('Due\tJob\tDuration\n20\tD\t6\n');
  await expect(desk.page.getByLabel('What to do with the jobs')).toHaveValue('add');
  await desk.button('Import 1 job').click();
  await desk.expectColumn('job', ['A', 'B', 'C', 'D']);
  await desk.expectColumn('due', ['5', '2', '9', '20']);
});

test('pasting nothing says what to do', async ({ desk }) => {
  await desk.app.writeClipboard(' ');
  await desk.button(/^Paste rows/).click();
  await expect(desk.page.getByRole('alert')).toContainText('Copy your rows');
});

test('an update shows what is new, changed and gone, keeps what was typed, and is one undo step', async ({ desk }) => {
  await desk.openTable(DATED_JOBS);
  await desk.cell(0, 'duration').click();
  await desk.type('9\n');
  const tomorrow = DATED_JOBS.replace('2031-03-13', '2031-03-20').replace('WO-12,Corve,Mill,3', 'WO-13,Corve,Mill,5');
  await desk.import(tomorrow, 'tomorrow.csv', 'update-from-file');
  await expect(desk.openDialog).toContainText('1 new, 2 changed, 1 gone, 1 unchanged');
  await expect(desk.openDialog).toContainText('Due: 03/13/2031 → 03/20/2031');
  await expect(desk.openDialog).toContainText('your 9 h stays');
  await desk.expectAccessible();
  await desk.page.getByLabel('Jobs that are gone').selectOption('Delete');
  await desk.button('Update').click();
  await desk.expectColumn('job', ['WO-10', 'WO-9', 'WO-11', 'WO-13']);
  await desk.expectColumn('duration', ['9 h', '1 h 30 min', '4 h', '5 h']);
  await desk.press('ControlOrMeta+Z');
  await desk.expectColumn('duration', ['9 h', '1 h 30 min', '4 h', '3 h']);
});

const ROUTING =
  'Part,Op,Work centre,Setup (min),Run time (min)\nShaft,10,Saw,15,2\nShaft,20,Lathes,30,6\nCap,10,Saw,5,1';
const ORDERS = 'Order,Part,Qty,Due date\nA,Shaft,10,2031-03-05\nB,Cap,20,2031-03-08';

test('a workbook is joined, and the next list of orders is enough', async ({ desk }) => {
  const machines = 'Machine,Group\nLathe 1,Lathes\nLathe 2,Lathes';
  await desk.import(workbookOf({ Orders: ORDERS, Routing: ROUTING, Machines: machines }), 'shop.xlsx');
  await expect(desk.page.getByLabel('Meaning of Part')).toHaveValue('part');
  await expect(desk.page.getByLabel('Work centres from')).toHaveValue('Machines');
  await desk.button('Routings').click();
  await expect(desk.page.getByLabel('Meaning of Run time (min)')).toHaveValue('time_per_piece');
  await desk.page.getByLabel('Unit of Run time (min)').selectOption('s');
  await expect(desk.page.getByRole('cell', { name: '6 → 6 s' })).toBeVisible();
  await desk.button('Joined jobs').click();
  await expect(desk.page.getByRole('row', { name: 'A/20' })).toContainText('31 min');
  await desk.expectAccessible();
  await desk.button('Import 3 jobs').click();
  await desk.expectColumn('job', ['A/10', 'A/20', 'B/10']);

  await desk.import(`${ORDERS}\nC,Shaft,5,2031-03-09\nD,Lid,1,2031-03-09`, 'tomorrow.csv', 'update-from-file');
  await expect(desk.openDialog).toContainText('Order "D" is for "Lid", which has no routing');
  await desk.button('Update').click();
  await desk.expectColumn('job', ['A/10', 'A/20', 'B/10', 'C/10', 'C/20', 'D']);
});

test('routings are added from a second file', async ({ desk }) => {
  await desk.import(ORDERS);
  await desk.app.answer({ open: await desk.write('routing.csv', ROUTING) });
  await desk.button(/^Add a file/).click();
  await desk.button('Import 3 jobs').click();
  await desk.expectColumn('machine', ['Saw', 'Lathes', 'Saw']);
});
