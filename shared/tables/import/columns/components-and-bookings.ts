import { groupBy } from '../../../project/group-by';
import { textAt, type Row } from '../../files/sheet';
import type { HeadedTable } from '../layout/find-header';
import type { Candidate } from './column-candidates';
import { englishKey } from './header-meaning';

const COMPONENT =
  /^(?:component|komponente|ingredient|rawmaterial|ma?tl|material|bom(?=item|part|comp)|child|required(?=part|item|material)|(?:part|item)(?=req))(?:item|part|material|component|required)?(?:no|nr|num|number|code|id|name|desc|description)?$/;
const BOOKING = /employee|labou?r|booking|clock|workdate/;

export const isComponent = (header: string): boolean => COMPONENT.test(englishKey(header));

export const isBooking = (header: string): boolean => BOOKING.test(englishKey(header));

/** Where an operation has a row for each component or booking, what changes from one to the next belongs to that. */
export function changesWith(
  isListed: (header: string) => boolean,
  one: Candidate,
  candidates: readonly Candidate[],
  { headers, rows }: HeadedTable,
): boolean {
  const listed = headers.flatMap((header, at) => (at !== one.index && isListed(header) ? at : []));
  const isRouted = candidates.some(({ role }) => role === 'operation');
  const ofJob = candidates.filter(
    (other) =>
      other !== one && (/^(?:job|operation|machine|duration)$/.test(other.role) || (other.role === 'due' && !isRouted)),
  );
  if (listed.length === 0 || !['job', 'duration'].every((role) => ofJob.some((other) => other.role === role)))
    return false;
  const differ = (same: readonly Row[], at: number): boolean => new Set(same.map((row) => textAt(row, at))).size > 1;
  return groupBy(rows, (row) => ofJob.map(({ index }) => textAt(row, index)).join('\n')).some(
    (same) => same.length > 1 && listed.some((at) => differ(same, at)) && differ(same, one.index),
  );
}
