import { foldText, textOf, type Cell } from '../../cells/cell';
import { cellAt, textAt, type Row } from '../../files/sheet';
import { isWordFor } from '../../languages/languages';
import { englishKey, headerMeaning } from '../columns/header-meaning';
import { CONVINCING, OPENING_ROWS } from '../layout/open-table';

export type CentreColumn = 'machine' | 'count' | 'group' | 'speed' | 'shifts';
type Indices = Partial<Record<CentreColumn, number>>;

const HEADERS: Record<Exclude<CentreColumn, 'machine'>, RegExp> = {
  count:
    /^(?:count|units|quantity|qty|capacity|machines|(?:no|number|num)(?:of)?(?:machines|units)|machine(?:s?count|quantity|qty|capacity)|anzahl(?:maschinen)?|kapazitaet)$/,
  group:
    /^(?:machine|resource|workcent(?:er|re)|workstation|maschinen|arbeitsplatz)?(?:group|gruppe|pool)(?:code|id|name)?$|^workstationtype$/,
  speed: /^(?:speed|speedfactor|(?:time)?efficiency|geschwindigkeit|leistungsgrad|effizienz)$/,
  shifts: /^(?:shifts?|workinghours|openinghours|schicht(?:en)?|arbeitszeit(?:en)?)$/,
};
const MEMBERS = /^(?:machines|members|resources|workcent(?:er|re)s|workstations|maschinen|machine(?:list|ids))$/;
const UNLIMITED = /^(?:unlimited|infinite|inf|∞|unbegrenzt|unendlich)$/;
const isForeignUnlimited = isWordFor('unlimited');
export const isUnlimited = (text: string): boolean => UNLIMITED.test(foldText(text)) || isForeignUnlimited(text);

const namesCentres = (header: string): boolean =>
  /^(?:name|id|no|nr|code)$/.test(englishKey(header)) || /^(?:machine|tool)$/.test(headerMeaning(header)?.role ?? '');

export function indicesIn({ cells }: Row): Indices {
  const headers = cells.map(textOf);
  const found = Object.entries(HEADERS).map(
    ([column, pattern]) => [column, headers.findIndex((header) => pattern.test(englishKey(header)))] as const,
  );
  const isFree = (index: number): boolean => !found.some(([, taken]) => taken === index);
  const machine = [
    headers.findIndex((header, index) => isFree(index) && headerMeaning(header)?.role === 'machine'),
    headers.findIndex((header, index) => isFree(index) && namesCentres(header)),
  ].find((index) => index >= 0);
  return machine === undefined ? {} : { machine, ...Object.fromEntries(found.filter(([, index]) => index >= 0)) };
}

/** A table may list each group's members in one cell. Each then gets a row. */
export function withMemberRows(rows: readonly Row[]): readonly Row[] {
  const indexIn = ({ cells }: Row, pattern: RegExp): number =>
    cells.findIndex((cell) => pattern.test(englishKey(textOf(cell))));
  const header = rows.slice(0, OPENING_ROWS).find((row) => indexIn(row, MEMBERS) >= 0 && row.cells.length > 1);
  if (!header) return rows;
  const [index, below] = [indexIn(header, MEMBERS), rows.filter(({ number }) => number > header.number)];
  const membersIn = (row: Row): string[] =>
    textAt(row, index)
      .split(/ *[,;] */)
      .filter(Boolean);
  if (below.every((row) => membersIn(row).every((name) => /^\d{1,2}$/.test(name) || isUnlimited(name)))) return rows;
  const group = [
    indexIn(header, HEADERS.group),
    header.cells.findIndex((cell, at) => at !== index && namesCentres(textOf(cell))),
  ].find((at) => at >= 0);
  if (group === undefined) return rows;
  const put = (row: Row, member: Cell, name: Cell): Row => ({
    ...row,
    cells: Object.assign([...row.cells], { [index]: member, [group]: name }),
  });
  return [
    put(header, 'machine', 'group'),
    ...below.flatMap((row) => membersIn(row).map((member) => put(row, member, cellAt(row, group)))),
  ];
}

export function findHeader(rows: readonly Row[]): Row | undefined {
  const opening = rows.slice(0, OPENING_ROWS);
  const known = (row: Row): number => Object.keys(indicesIn(row)).length;
  return opening.find((row) => known(row) > 1) ?? opening.find((row) => known(row) > 0);
}

/** A job list has work centres and quantities too, but also durations or due dates. */
export function rateCentres(rows: readonly Row[]): number {
  const header = findHeader(rows);
  if (!header) return 0;
  const isJobList = header.cells.some((cell) =>
    /^(?:due|time_per_piece|operation)$/.test(headerMeaning(textOf(cell))?.role ?? ''),
  );
  return isJobList ? 0 : Object.keys(indicesIn(header)).length > 1 ? CONVINCING : 1;
}

/** Whether a sheet beside the jobs is worth reading as one. */
export function mayListCentres(rows: readonly Row[]): boolean {
  const roles = findHeader(withMemberRows(rows))?.cells.map((cell) => headerMeaning(textOf(cell))?.role ?? '');
  return roles !== undefined && !(roles.includes('due') && roles.includes('job'));
}

/** A "Capacity" may be hours or pieces a day, and "Shifts" their number. */
export function withoutNamesakes(indices: Indices, header: Row, rows: readonly Row[]): Indices {
  const texts = (index = -1): string[] => rows.map((row) => textAt(row, index)).filter(Boolean);
  const isCapacity = /capacity|kapazitaet|^(?:quantity|qty|units)$/.test(englishKey(textAt(header, indices.count)));
  const isNamesake: Partial<Record<string, boolean>> = {
    count: isCapacity && texts(indices.count).some((text) => !/^[1-6]$/.test(text) && !isUnlimited(text)),
    speed: texts(indices.speed).some((text) => !/^[\d.,]+ ?%?$/.test(text) || parseFloat(text) > 200),
    shifts: texts(indices.shifts).some((text) => !/\d.*[-–].*\d/.test(text)),
  };
  return Object.fromEntries(Object.entries(indices).filter(([column]) => !isNamesake[column]));
}

/** The jobs may call a work centre by another of its columns. Where that one repeats, it is the group. */
export function withNamesInUse(
  indices: Indices,
  header: Row,
  rows: readonly Row[],
  used: ReadonlySet<string>,
): Indices {
  const names = (index = -1): string[] => rows.map((row) => foldText(textAt(row, index))).filter(Boolean);
  const listed = new Set([indices.machine, indices.group].flatMap((index) => names(index)));
  const uses = (index?: number): number => names(index).filter((name) => used.has(name) && !listed.has(name)).length;
  const isUnique = (index?: number): boolean => new Set(names(index)).size === rows.length;
  const free = [...header.cells.keys()].filter((index) => !Object.values(indices).includes(index));
  if (indices.group === undefined && !isUnique(indices.machine)) {
    const own = free.find((index) => namesCentres(textOf(header.cells[index])) && isUnique(index));
    if (own !== undefined) return { ...indices, machine: own, group: indices.machine };
  }
  const [best] = free.sort((a, b) => uses(b) - uses(a));
  if (uses(best) === 0) return indices;
  const isCalledSo = isUnique(best) && !names(indices.machine).some((name) => used.has(name));
  if (isCalledSo) return { ...indices, machine: best };
  return names(indices.group).some((name) => used.has(name)) ? indices : { ...indices, group: best };
}
