import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import Papa from 'papaparse';

export interface Case {
  name: string;
  file: string;
  setups?: string;
  goal: string;
  noIdle: boolean;
  /** The best known cost; Infinity if there is no plan. */
  best: number;
  /** Whether that is the optimum. */
  isProven: boolean;
  changeoverCost?: string;
}

export const readRows = (file: string) =>
  Papa.parse<Record<string, string | undefined>>(readFileSync(file, 'utf8'), { header: true, skipEmptyLines: true })
    .data;

/** A set is a folder of job tables with an index.csv whose columns are case, goal, idle and best, and perhaps proven and changeover_cost. */
export function readCases(set: string): Case[] {
  return readRows(path.join(set, 'index.csv')).map((row) => {
    const setups = path.join(set, `${row.case}.setups.csv`);
    return {
      name: String(row.case),
      file: path.join(set, `${row.case}.csv`),
      setups: existsSync(setups) ? setups : undefined,
      goal: String(row.goal),
      noIdle: row.idle === 'no',
      best: row.best === 'infeasible' ? Infinity : Number(row.best),
      isProven: row.proven !== 'no',
      changeoverCost: row.changeover_cost || undefined,
    };
  });
}
