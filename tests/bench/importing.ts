// npm run bench -- importing: the processor time to read an ERP's export of ten columns, as CSV and as a workbook.
import { datedTimeline, emptyProject } from '../../shared/project/new-project';
import { exportTable } from '../../shared/tables/export/export-table';
import { importTable } from '../../shared/tables/import/import-table';
import { timed } from './cpu-time';

const ZONE = 'Europe/Berlin';
const HEADER = 'Auftrag;Arbeitsplatz;Menge;Dauer (Std.);Liefertermin;Freigabe;Kunde;Artikel;Status;Rüstgruppe';

function line(at: number) {
  const dates = [`${1 + (at % 28)}.02.2027 ${at % 24}:30`, `${1 + (at % 28)}.01.2027`];
  const texts = [`Müller ${at % 300}`, `Gehäuse ${at}`, 'Freigegeben', `F${at % 8}`];
  return [100_000 + at, `M${at % 9}`, at % 500, `${at % 7},5`, ...dates, ...texts].join(';');
}

function timedImport(bytes: Uint8Array) {
  const run = timed(() => importTable({ name: '', bytes }, {}, { zone: ZONE, audience: 'window' }));
  if (run.result.problems.length > 0) throw new Error(run.result.problems[0].message);
  return run;
}

async function printTable() {
  console.log('| Rows | CSV, s | XLSX, s |\n| --- | --- | --- |');
  for (const rows of [10_000, 50_000]) {
    const csv = timedImport(
      Buffer.from([HEADER, ...Array.from({ length: rows }, (_, at) => line(at))].join('\r\n'), 'latin1'),
    );
    const { jobs, extraColumns } = csv.result;
    const xlsx = timedImport(
      await exportTable({ ...emptyProject(datedTimeline(0, ZONE)), jobs, extraColumns }, 'xlsx', 'de'),
    );
    console.log(`| ${rows} | ${csv.seconds.toFixed(2)} | ${xlsx.seconds.toFixed(2)} |`);
  }
}

void printTable();
