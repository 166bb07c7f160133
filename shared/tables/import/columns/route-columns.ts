import { groupBy } from '../../../project/group-by';
import { textAt, type Row } from '../../files/sheet';
import type { ImportAnswers } from '../import-result';
import type { HeadedTable } from '../layout/find-header';
import type { ColumnChoice } from './choose-columns';
import { filledTexts, isUnique, type Candidate } from './column-candidates';
import { isRunningNumber, WEAK_ID } from './column-contents';
import { isBooking, isComponent } from './components-and-bookings';
import { englishKey } from './header-meaning';

const ASSEMBLY =
  /^(?:job(?:oper|asmbl))?(?:asm|asmbl|assy|assembly|subassembly|subassy|subjob|sub(?=id)|baugruppe)(?:no|nr|num|number|seq|sequence|id)?$/;
const LINE =
  /^(?:(?:order|so|po)?line|prodorderline|routingreference|pos|position|auftragsposition|(?:job)?suffix)(?:no|nr|num|number|seq)?$/;
const LEVEL = /^(?:(?:bom)?level|stufe|folge)$/;
const PRODUCT = /^(?:part|item|product|assembly|subassembly|artikel|teil|baugruppe)(?:no|nr|num|number|id|code|name)?$/;
const PLACE_IN_ROUTE =
  /^(?:sort(?:order|key|index)?|(?:production|manufacturing)?order|(?:op|operation|step)?(?:idx|index|rank)|pos|position|sortierung)(?:no|nr)?$/;
const CARD =
  /^(?:(?:route|work|op|operation)?card|jobticket|travell?er|split|laufkarten?|lohnschein|rueckmelde)(?:no|nr|num|number|nummer|id)?$/;
const NOT_MADE_HERE = /sales|customer|purchase|kunde|bestell|^[ps]o|batch|lot|charge|^los/;
const ORDER = /order|auftr|^(?:wo|mo|fa|fauf|aufnr)(?:no|nr|num|number|id)?$/;

const isNumber = (text: string): boolean => /^\d+(?:[.,]\d+)?$/.test(text);

/** Whether some rows that agree in the columns `same` differ in the column `other`. */
function differWithin(rows: readonly Row[], same: readonly (number | undefined)[], other: number | undefined): boolean {
  const seen = new Map<string, string>();
  return rows.some((row) => {
    const [key, text] = [same.map((index) => textAt(row, index)).join('\n'), textAt(row, other)];
    if (!seen.has(key)) seen.set(key, text);
    return seen.get(key) !== text;
  });
}

const areDistinct = (rows: readonly Row[], by: readonly (number | undefined)[]): boolean =>
  groupBy(rows, (row) => by.map((index) => textAt(row, index)).join('\n')).length === rows.length;

/** Beside components, the lines are those of the bill of materials. A "Material" is one if each line repeats the same work. */
function listsComponents(
  { headers, rows }: HeadedTable,
  { order, operation, duration, machine }: ColumnChoice,
): boolean {
  if (headers.some((header) => /^(?:component|komponente)/.test(englishKey(header)))) return true;
  const differ = (index?: number): boolean => differWithin(rows, [order, operation], index);
  if (operation === undefined || duration === undefined) return false;
  return headers.some((header, index) => isComponent(header) && differ(index)) && !differ(duration) && !differ(machine);
}

/** The column that numbers the lines of an order, each of which is made on its own. */
export function lineColumn(table: HeadedTable, choice: ColumnChoice): number {
  const line = table.headers.findIndex(
    (header, index) =>
      !Object.values(choice).includes(index) &&
      (LINE.test(englishKey(header)) || (choice.operation === undefined && ASSEMBLY.test(englishKey(header)))),
  );
  return line < 0 || listsComponents(table, choice) ? -1 : line;
}

/** An order for several parts has a route for each. Their operations share numbers, but are no choice of machines. */
export function productColumn({ headers, rows }: HeadedTable, choice: ColumnChoice): number {
  const { order, assembly, operation, machine } = choice;
  return headers.findIndex(
    (header, index) =>
      operation !== undefined &&
      PRODUCT.test(englishKey(header)) &&
      rows.every((row) => textAt(row, index)) &&
      [index, machine].every((other) => differWithin(rows, [order, assembly, operation], other)),
  );
}

/** Beside ids that are the jobs' own, another column may name the orders that they are the operations of. */
function orderBesideIds(
  { headers, rows }: HeadedTable,
  choice: ColumnChoice,
  free: readonly Candidate[],
): number | undefined {
  const idKey = englishKey(headers[choice.job ?? -1] ?? '');
  const filled = rows.filter((row) => textAt(row, choice.job));
  if (!areDistinct(filled, [choice.job])) return undefined;
  const canHoldIds = (key: string): boolean =>
    ORDER.test(idKey)
      ? idKey === 'workorder' && key === 'manufacturingorder'
      : ORDER.test(key) && !NOT_MADE_HERE.test(key);
  return free.find(
    ({ role, index }) =>
      role === 'job' &&
      canHoldIds(englishKey(headers[index])) &&
      differWithin(
        filled.filter((row) => textAt(row, index)),
        [index],
        choice.operation,
      ),
  )?.index;
}

/** Epicor heads the assembly "Seq". It counts from 0, and the operations' numbers start again in each. */
function assemblyColumn(
  { headers }: HeadedTable,
  rows: readonly Row[],
  choice: ColumnChoice,
  free: readonly Candidate[],
): number | undefined {
  const holdsNumbers = (index: number): boolean => rows.every((row) => /^\d*$/.test(textAt(row, index)));
  const isLevel = (index: number): boolean =>
    LEVEL.test(englishKey(headers[index])) &&
    differWithin(rows, [choice.order, choice.operation], index) &&
    differWithin(rows, [choice.order, choice.operation], choice.machine);
  const named = headers.findIndex(
    (header, index) =>
      header === 'assembly' || ((ASSEMBLY.test(englishKey(header)) || isLevel(index)) && holdsNumbers(index)),
  );
  if (named >= 0) return Object.values(choice).includes(named) ? undefined : named;
  if (!rows.every((row) => isNumber(textAt(row, choice.operation)))) return undefined;
  return free.find(({ role, index, texts }) => {
    if (role !== 'operation' || !/^seq/.test(englishKey(headers[index])) || !holdsNumbers(index)) return false;
    const [repeats, spansOperations, hasMain] = [
      differWithin(rows, [choice.order, choice.operation], index),
      differWithin(rows, [choice.order, index], choice.operation),
      texts.some((text) => Number(text) === 0),
    ];
    const isOtherWork = (): boolean => differWithin(rows, [choice.order, choice.operation], choice.duration);
    if (hasMain) return repeats || (spansOperations && differWithin(rows, [choice.order], index));
    return repeats && spansOperations && isOtherWork();
  })?.index;
}

/** Split cards of one operation are told apart by ids of their own. A row's number in the list is no such id. */
function ownIds(
  table: HeadedTable,
  rows: readonly Row[],
  choice: ColumnChoice,
  free: readonly Candidate[],
): number | undefined {
  const { headers } = table;
  const own = free.find((one) => {
    const key = englishKey(headers[one.index]);
    if (one.role !== 'job' || NOT_MADE_HERE.test(key) || !isUnique(one)) return false;
    if (/^(?:id|jobcard)/.test(key)) return rows.every((row) => textAt(row, one.index));
    if (key.startsWith('ticket') && headers.some(isBooking)) return false;
    if (one.rank >= WEAK_ID && listsComponents(table, choice)) return false;
    return !isRunningNumber(one.texts) && rows.every((row) => /^\S*\d\S*$/.test(textAt(row, one.index)));
  });
  const isCard = (index: number): boolean => CARD.test(englishKey(headers[index])) && areDistinct(rows, [index]);
  return own?.index ?? [...headers.keys()].find(isCard);
}

/** Beside named operations, another column may give their places. */
function stepColumn(
  { headers }: HeadedTable,
  rows: readonly Row[],
  choice: ColumnChoice,
  free: readonly Candidate[],
): number | undefined {
  const holdsNumbers = (index?: number): boolean => rows.every((row) => isNumber(textAt(row, index)));
  if (holdsNumbers(choice.operation)) return undefined;
  const sortsRoutes = (index: number): boolean =>
    PLACE_IN_ROUTE.test(englishKey(headers[index])) &&
    holdsNumbers(index) &&
    index !== choice.order &&
    differWithin(rows, [choice.order], index) &&
    [index, choice.operation].every((other) => areDistinct(rows, [choice.order, other]));
  return (
    free.find(({ role, texts }) => role === 'operation' && texts.length > 0 && texts.every(isNumber))?.index ??
    [...headers.keys()].find(sortsRoutes)
  );
}

/** Dueline's own headers, as its exports have them, need no guessing. */
export function ownRouteColumns(table: HeadedTable): ColumnChoice {
  const { headers } = table;
  if (!['job', 'order', 'operation'].every((name) => headers.includes(name))) return {};
  const ids = filledTexts(table, headers.indexOf('job'));
  if (new Set(ids).size < ids.length) return {};
  const present = ['order', 'assembly', 'operation', 'step'].filter((name) => headers.includes(name));
  return Object.fromEntries(present.map((name) => [name, headers.indexOf(name)]));
}

/**
 * Adds the order, assembly and step that go with an operation column. Where `job` and `order` are the same column,
 * the ids are made from order and operation.
 */
export function withRouteColumns(
  table: HeadedTable,
  given: ColumnChoice,
  candidates: readonly Candidate[],
  answers: ImportAnswers,
): ColumnChoice {
  const choice = { ...given };
  const free = (): Candidate[] =>
    candidates.filter(({ index }) => !Object.values(choice).includes(index)).sort((a, b) => a.rank - b.rank);
  const settle = (column: 'order' | 'assembly' | 'step', find: () => number | undefined): void => {
    const index = column in choice || answers.columns?.[column] !== undefined ? undefined : find();
    if (index !== undefined) choice[column] = index;
  };
  if (choice.operation === undefined && !answers.defaults?.operation) return choice;
  settle('order', () => orderBesideIds(table, choice, free()) ?? choice.job);
  if (choice.order === undefined || choice.operation === undefined) return choice;

  const rows = table.rows.filter((row) => textAt(row, choice.order) && textAt(row, choice.operation));
  settle('assembly', () => assemblyColumn(table, rows, choice, free()));
  settle('step', () => stepColumn(table, rows, choice, free()));
  if (answers.columns?.job !== undefined) return choice;
  if (
    !areDistinct(
      table.rows.filter((row) => textAt(row, choice.job)),
      [choice.job],
    )
  )
    choice.job = choice.order;
  choice.job ??= choice.order;
  const isToldApart = areDistinct(rows, [choice.order, lineColumn(table, choice), choice.assembly, choice.operation]);
  if (choice.job === choice.order && !isToldApart) choice.job = ownIds(table, rows, choice, free()) ?? choice.job;
  return choice;
}
