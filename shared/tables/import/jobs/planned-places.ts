import { machinesOf } from '../../../project/cell-value';
import { isHeld } from '../../../project/work-centres';
import { textAt } from '../../files/sheet';
import { PLACE_HEADERS } from '../columns/column-candidates';
import type { HeadedTable } from '../layout/find-header';
import type { Draft } from './read-jobs';

/** In an exported plan, a running or pinned job with a choice of machines stays where it was planned. */
export function holdAsPlanned(drafts: readonly Draft[], { headers, rows }: HeadedTable): void {
  const indices = PLACE_HEADERS.map((header) => headers.indexOf(header));
  if (indices[0] < 0) return;
  drafts.forEach((draft, position) => {
    const [machine, unit] = indices.map((index) => textAt(rows[position], index));
    const hasUnit = /^[1-9]\d*$/.test(unit);
    const isOpen = hasUnit || machinesOf(draft).some((name) => name !== machine);
    if (isHeld(draft) && machine && isOpen) draft.heldOn = { machine, ...(hasUnit && { unit: Number(unit) }) };
  });
}
