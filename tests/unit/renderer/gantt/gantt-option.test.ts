import { describe, expect, it } from 'vitest';
import { piecesOf } from '../../../../shared/charts/gantt/drawing/bar-pieces';
import { chartAsSvg } from '../../../../renderer/charts/echarts';
import { ganttOption } from '../../../../renderer/gantt/gantt-option';
import { Layout, RowSet } from '../../../../shared/charts/gantt/layout/layout';
import { machineSubjects, rowsOf } from '../../../../shared/charts/gantt/layout/rows';
import { TimeScale } from '../../../../shared/charts/gantt/layout/time-scale';
import { textWidth } from '../../../../shared/tables/print/chart-style';
import type { Scene } from '../../../../shared/charts/gantt/layout/scene';
import type { PlannedJob } from '../../../../shared/project/plan';
import { PALETTE, plannedJob, planOf, SIZE, svgOf, textsOf } from '../charts/drawn';

/** By default a unit of time is a pixel. */
const layoutOf = (jobs: PlannedJob[], window = { from: 0, to: 1000 }, scrollTop = 0) =>
  new Layout(
    new RowSet(rowsOf(machineSubjects(planOf(jobs), { jobs: [] })), textWidth),
    new TimeScale(undefined),
    window,
    SIZE,
    scrollTop,
  );

const optionOf = (layout: Layout, more: Partial<Scene> = {}) =>
  ganttOption({
    plan: planOf(layout.rows.list.flatMap(({ jobs }) => jobs)),
    layout,
    measure: textWidth,
    locale: 'en',
    closed: () => [],
    ...more,
    palette: PALETTE,
  });

describe('the Gantt chart', () => {
  it('writes as much of an id as fits, and never a part that could be another job', () => {
    const jobs = [
      plannedJob('ORDER-NUMBER-AA-1001', 0, 200),
      plannedJob('ORDER-NUMBER-AA-1002', 200, 250),
      plannedJob('ORDER-NUMBER-AA-1003', 250, 256),
    ];
    const ids = textsOf(optionOf(layoutOf(jobs))).filter((text) => /100\d|ORDER/.test(text));
    expect(ids).toEqual(['ORDER-NUMBER-AA-1001', '1002']);
  });

  it('shortens no id to a number that another id has too', () => {
    const jobs = [plannedJob('LEFTSIDE-77', 0, 25), plannedJob('RIGHTSIDE-77', 25, 50)];
    expect(textsOf(optionOf(layoutOf(jobs)))).not.toContain('77');
  });

  it('calls an operation by its order where its id does not fit', () => {
    const jobs = ['10', '20'].map((operation, at) =>
      plannedJob(`WO-1042/${operation} Deburring`, 100 * at, 100 * at + [70, 35][at], { order: 'WO-1042', operation }),
    );
    expect(textsOf(optionOf(layoutOf(jobs))).filter((text) => text.includes('1042'))).toEqual(['WO-1042', '1042']);
  });

  it('tells lateness and family in words too', () => {
    const layout = layoutOf([plannedJob('A', 0, 200, { due: 150 }), plannedJob('B', 200, 400, { due: 430 })]);
    expect(textsOf(optionOf(layout))).toEqual(expect.arrayContaining(['50 late', '30 early']));
    const byFamily = optionOf(layout, { colouring: 'family', families: ['Steel'], familyOf: () => 'Steel' });
    expect(textsOf(byFamily).filter((text) => text === 'Steel')).toHaveLength(3);
  });

  it('explains pins, changeovers and broken rules only when the plan has them', () => {
    const marked = plannedJob('A', 20, 90, {
      held: 'pinned',
      broken: ['deadline'],
      changeover: 20,
      changeoverStart: 0,
    });
    const entries = ['Changeover', 'Pinned, running or frozen', 'Breaks a rule'];
    const entriesOf = (job: PlannedJob) => textsOf(optionOf(layoutOf([job]))).filter((text) => entries.includes(text));
    expect(entriesOf(marked)).toEqual(entries);
    expect(entriesOf(plannedJob('A', 20, 90))).toEqual([]);
  });

  it('keeps markup in an id as text', () => {
    const svg = svgOf(optionOf(layoutOf([plannedJob('<b>A</b>', 0, 500)])));
    expect(svg).toContain('&lt;b&gt;A&lt;/b&gt;');
    expect(svg).not.toContain('<b>');
  });

  it('draws only the jobs in the window, and no more marks than there are pixels', () => {
    const many = (count: number) =>
      Array.from({ length: count }, (_, at) => plannedJob(`J${at}`, at * 100, at * 100 + 100, { due: at * 100 }));
    const ids = textsOf(optionOf(layoutOf(many(10_000), { from: 500_001, to: 500_299 })));
    expect(ids.filter((text) => text.startsWith('J'))).toEqual(['J5000', 'J5001', 'J5002']);

    const wholeSize = (count: number) => svgOf(optionOf(layoutOf(many(count), { from: 0, to: count * 100 }))).length;
    expect(wholeSize(20_000)).toBeLessThan(1.2 * wholeSize(2000));
  });

  it('draws only the work centres that are scrolled into view', () => {
    const jobs = Array.from({ length: 40 }, (_, at) => plannedJob(`J${at}`, 0, 500, { machine: `M${at}` }));
    const names = textsOf(optionOf(layoutOf(jobs, undefined, 20 * 16))).filter((text) => /^M\d/.test(text));
    expect(names).toEqual(Array.from({ length: 17 }, (_, at) => `M${20 + at}`));
  });

  it('leaves nothing of one picture in the next', () => {
    const [first, second] = [[plannedJob('A', 0, 200), plannedJob('B', 200, 400)], [plannedJob('C', 500, 700)]];
    const chart = chartAsSvg(SIZE);
    chart.setOption(optionOf(layoutOf(first), { highlighted: new Set(['A']) }), { notMerge: true });
    chart.setOption(optionOf(layoutOf(second)), { notMerge: true });
    expect(chart.renderToSVGString().match(/>[A-C]</g)).toEqual(['>C<']);
    chart.dispose();
  });

  it('interrupts a bar while the work centre is closed', () => {
    const closed = [
      { from: 0, to: 50 },
      { from: 200, to: 300 },
      { from: 400, to: 500 },
    ];
    expect(piecesOf({ from: 100, to: 400 }, closed, layoutOf([]))).toEqual([
      { left: 100, right: 200 },
      { left: 300, right: 400 },
    ]);
  });

  it('finds the job under the pointer, and none in a gap', () => {
    const layout = layoutOf([plannedJob('A', 0, 100), plannedJob('B', 300, 400, { changeoverStart: 280 })]);
    const found = [50, 200, 290, 402, 420].map((x) => layout.jobAt(x, 60)?.job);
    expect(found).toEqual(['A', undefined, 'B', 'B', undefined]);
  });
});
