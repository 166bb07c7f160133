import { describe, expect, test } from 'vitest';
import { fitWidths } from '../../../../renderer/grid/column-widths';
import { arrangeColumns, columnsInUse, type SheetColumnId } from '../../../../renderer/grid/columns';
import type { GridColumn } from '../../../../shared/project/project';

const shown = (extras: string[], stored: GridColumn[], unasked: SheetColumnId[]) =>
  arrangeColumns(extras, stored, new Set(unasked))
    .filter(({ hidden }) => !hidden)
    .map(({ id }) => id);

describe('the columns in use', () => {
  test('are those that hold a value or a cell that could not be read', () => {
    const jobs = [{ key: 'a', job: 'A', family: 'F', unread: { release: { text: '?', reason: '' } } }];
    expect(columnsInUse(jobs)).toEqual(['job', 'duration', 'due', 'release', 'family']);
  });

  test('leave out the duration when pieces give it', () => {
    expect(columnsInUse([{ key: 'a', job: 'A', quantity: 2, time_per_piece: 3 }])).not.toContain('duration');
  });
});

describe('arranging columns', () => {
  test('keeps the due date ahead of all but two of the planner’s own', () => {
    expect(shown(['a', 'b', 'c'], [], ['due'])).toEqual(['job', 'extra:a', 'extra:b', 'due', 'extra:c']);
  });

  test('follows what the planner chose, and ignores columns that no longer exist', () => {
    const stored = [{ id: 'family', hidden: false }, { id: 'extra:gone' }, { id: 'due' }, { id: 'job', hidden: true }];
    expect(shown([], stored, ['due'])).toEqual(['job', 'family', 'due']);
  });
});

test('spare room is shared exactly among the columns whose width was not set', () => {
  const column = { id: 'due', title: '', hidden: false } as const;
  expect(fitWidths([column, { ...column, width: 50 }, column], [100, 80, 200], 650)).toEqual([200, 50, 400]);
});

test('when not all columns fit, those in view end exactly where the pinned results begin', () => {
  const column = { id: 'due', title: '', hidden: false } as const;
  const columns = [column, column, column, { ...column, pinned: 'right' } as const];
  expect(fitWidths(columns, [100, 100, 100, 80], 300)).toEqual([110, 110, 100, 80]);
  expect(fitWidths(columns, [100, 100, 100, 80], 150)).toEqual([100, 100, 100, 80]);
});

test('start and end stay in view only in a wide pane', () => {
  const pinned = (isWide: boolean) =>
    arrangeColumns([], [], new Set(), isWide).flatMap(({ title, pinned }) => (pinned === 'right' ? title : []));
  expect(pinned(true)).toEqual(['Start', 'End', 'Early or late', 'Cost']);
  expect(pinned(false)).toEqual(['Early or late', 'Cost']);
});
