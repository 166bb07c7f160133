import { textOf } from '../../cells/cell';
import { splitDate } from '../../cells/date-text';
import type { DateOrder } from '../../cells/notation';
import { quoted } from '../../cells/read-cell';
import type { Field } from '../columns/fields';
import { cellPlace, type ImportReport } from '../import-report';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

interface OrderEvidence {
  /** The order that most of the dates need, if any needs one. */
  readonly shown?: DateOrder;
  /** The position of the first date that needs each order. */
  readonly firstNeeding: Partial<Record<DateOrder, number>>;
  /** The first date that means two different days. */
  readonly open?: { readonly position: number; readonly first: number; readonly second: number };
}

function weigh({ cells }: Field): OrderEvidence {
  const needs = { dmy: 0, mdy: 0 };
  const firstNeeding: OrderEvidence['firstNeeding'] = {};
  let open: OrderEvidence['open'];
  cells.forEach((cell, position) => {
    const date = typeof cell === 'string' && /^\D*\d\d?[-/]/.test(cell) ? splitDate(cell) : undefined;
    if (date?.style !== 'open' || date.year === undefined) return;
    const { day: first, month: second } = date;
    if (first > 12 !== second > 12) {
      const order = first > 12 ? 'dmy' : 'mdy';
      needs[order]++;
      firstNeeding[order] ??= position;
    } else if (first !== second && first <= 12 && first * second > 0) open ??= { position, first, second };
  });
  return {
    open,
    firstNeeding,
    shown: needs.dmy + needs.mdy === 0 ? undefined : needs.dmy >= needs.mdy ? 'dmy' : 'mdy',
  };
}

/** 27/02/03 and 27/02/14 are days of one year, not the 27th of February 2003 and 2014. Gives the first such date. */
function yearFirstDate({ cells }: Field): string | undefined {
  const short = cells.map(textOf).filter((text) => /^\d\d[-/]\d\d?[-/]\d\d(?!\d)/.test(text));
  const partsAt = (index: number): number[] => [...new Set(short.map((text) => parseInt(text.split(/[-/]/)[index])))];
  const [firsts, lasts] = [partsAt(0), partsAt(2)];
  const spread = (parts: readonly number[]): number => Math.max(...parts) - Math.min(...parts);
  const isOneYear = short.length > 0 && Math.min(...firsts) >= 20 && spread(firsts) <= 1;
  return isOneYear && (spread(lasts) > 2 || Math.min(...lasts) < 15) ? short[0] : undefined;
}

/** The order of each column's slashed dates, for the columns in which it matters. Asks where a column leaves it open. */
export function guessDateOrders(
  fields: readonly Field[],
  rowNumbers: readonly number[],
  answer: DateOrder | undefined,
  report: ImportReport,
): Map<Field, DateOrder> {
  const evidence = fields.map(weigh);
  const likely = evidence.find(({ shown }) => shown)?.shown ?? 'dmy';
  const orders = new Map<Field, DateOrder>();
  fields.forEach((field, at) => {
    const {
      shown,
      open,
      firstNeeding: { dmy, mdy },
    } = evidence[at];
    if (dmy !== undefined && mdy !== undefined) {
      const [dayFirst, monthFirst] = [dmy, mdy].map(
        (position) => `${textOf(field.cells[position])} in row ${rowNumbers[position]}`,
      );
      report.problem(
        `Column ${quoted(field.header)} has the day first (${dayFirst}) and the month first (${monthFirst}). Write all of its dates one way.`,
      );
    }
    if (shown || open) orders.set(field, answer ?? shown ?? likely);
    const yearFirst = answer ? undefined : yearFirstDate(field);
    if (yearFirst) {
      const dayFirst = report.remedy('give --date-order dmy', 'choose that order');
      report.problem(
        `Column ${quoted(field.header)}: ${yearFirst} seems to start with the year. Write the year in full, or ${dayFirst} if the day is first.`,
      );
    }
    if (answer || shown || !open) return;
    const [dayFirst, monthFirst] = [
      `${open.first} ${MONTHS[open.second - 1]}`,
      `${MONTHS[open.first - 1]} ${open.second}`,
    ];
    const choices = [
      { label: `Day first: ${dayFirst}`, answer: { dateOrder: 'dmy' } },
      { label: `Month first: ${monthFirst}`, answer: { dateOrder: 'mdy' } },
    ] as const;
    const place =
      field.index < 0 ? `The default for ${field.column}` : cellPlace(rowNumbers[open.position], field.header);
    report.ask({
      message: `${place}: ${textOf(field.cells[open.position])} could be ${dayFirst} or ${monthFirst}. ${report.remedy('Choose one with --date-order dmy or mdy.', 'Which is it?')}`,
      column: field.column,
      choices: likely === 'dmy' ? choices : [choices[1], choices[0]],
    });
  });
  return orders;
}
