import { describe, expect, test } from 'vitest';
import { fitWidths, resultsToPin } from '../../../../renderer/grid/column-widths';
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

describe('the due date stays in view', () => {
  const ids = ['job', 'extra:Customer', 'due', 'result:start', 'result:end', 'result:lateness', 'result:cost'] as const;
  const natural = [100, 212, 100, 120, 120, 140, 60];
  const columns = (pinned: readonly string[]) =>
    ids.map((id) => ({ id, title: '', hidden: false, pinned: pinned.includes(id) ? ('right' as const) : undefined }));

  test('because results are pinned only as far as there is room', () => {
    // Up to the due date, the columns need 100 + 112 + 100.
    expect(resultsToPin(columns([]), natural, 312 + 440)).toHaveLength(4);
    expect(resultsToPin(columns([]), natural, 312 + 260)).toEqual(['result:lateness', 'result:end']);
    expect(resultsToPin(columns([]), natural, 300)).toEqual(['result:lateness']);
  });

  test('because a wide column ahead of it gives way', () => {
    const widths = fitWidths(columns(['result:end', 'result:lateness']), natural, 600);
    expect(widths.slice(0, 3)).toEqual([100, 140, 100]);
  });

  test('because an order and its operation take the place of the leading own columns', () => {
    expect(shown(['a'], [], ['order', 'operation', 'due'])).toEqual(['job', 'order', 'operation', 'due', 'extra:a']);
  });
});
