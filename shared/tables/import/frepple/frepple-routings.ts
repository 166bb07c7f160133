import { groupBy } from '../../../project/group-by';
import { textOf, withoutNoise, type Cell } from '../../cells/cell';
import { formatList } from '../../cells/format-cell';
import { ISO_NOTATION } from '../../cells/notation';
import { readSpan } from '../../cells/read-span';
import { MAX_JOBS, TOO_MANY_OPERATIONS } from '../../files/limits';
import { UnreadableFile } from '../../files/sheet';
import type { Entry, FreppleModel } from './frepple-model';

/** Where an operation that loads no resource runs. It has no limit. */
export const NO_RESOURCE = 'No resource';

/** One operation or its alternates, and how many of its pieces one ordered piece takes. */
interface Step {
  readonly alternates: readonly Entry[];
  readonly pieces: number;
}

function indexBy(entries: readonly Entry[], field: string): (name: string) => readonly Entry[] {
  const groups = new Map(groupBy(entries, (entry) => entry.text(field)).map((same) => [same[0].text(field), same]));
  return (name) => (name && groups.get(name)) || [];
}

const byPriority = (entries: readonly Entry[]): Entry[] =>
  [...entries].sort((a, b) => Number(a.text('priority')) - Number(b.text('priority')));

const amountOf = (entry: Entry): number => Number(entry.text('quantity') || 1);

/** frePPLe counts seconds, and a day has 24 hours. What cannot be read stays, for the importer to report. */
function seconds(cell: Cell, times = 1): string {
  const text = textOf(cell).replace(/^(\d+) (\d+):(\d\d):(\d\d)$/, '$1 d $2 h $3 min $4 s');
  const reading = readSpan(text === textOf(cell) ? cell || '0' : text, { ...ISO_NOTATION, unit: 's', hoursPerDay: 24 });
  return 'value' in reading ? `${withoutNoise(reading.value * times).toFixed(4)} s` : text;
}

/** Finds all that must be done to make an item, its components first. */
function stepFinder(model: FreppleModel): (item: string, delivery: string) => Step[] {
  const [named, ownedBy, makersOf] = ['name', 'owner', 'item'].map((field) => indexBy(model.operations, field));
  const [materialsOf, flowsOf] = ['operation', 'item'].map((field) => indexBy(model.materials, field));
  const [subsOf, blockersOf] = [indexBy(model.suboperations, 'operation'), indexBy(model.dependencies, 'operation')];
  const childrenOf = (operation: Entry): Entry[] => [
    ...byPriority(ownedBy(operation.text('name'))),
    ...byPriority(subsOf(operation.text('name'))).flatMap((sub) => named(sub.text('suboperation'))),
  ];
  const children = new Set(model.operations.flatMap(childrenOf));
  const makers = (item: string): Entry[] => {
    const flows = flowsOf(item).filter((flow) => amountOf(flow) > 0);
    const all = makersOf(item).length > 0 ? makersOf(item) : flows.flatMap((flow) => named(flow.text('operation')));
    return byPriority(all.filter((operation) => !children.has(operation) && operation.text('priority') !== '0'));
  };

  function stepsOf(choice: readonly Entry[], pieces: number, seen: Set<Entry>): Step[] {
    const [first] = choice;
    if (!first || seen.has(first)) return [];
    seen.add(first);
    const name = first.text('name');
    const before = [
      ...blockersOf(name).flatMap((link) =>
        stepsOf(named(link.text('blockedbyoperation') || link.text('blockedby')), pieces * amountOf(link), seen),
      ),
      ...materialsOf(name)
        .filter((flow) => amountOf(flow) < 0)
        .flatMap((flow) => stepsOf(makers(flow.text('item')), -pieces * amountOf(flow), seen)),
    ];
    const own = childrenOf(first);
    if (first.text('type') === 'routing') return [...before, ...own.flatMap((child) => stepsOf([child], pieces, seen))];
    if (own.length > 0) return [...before, ...stepsOf(own, pieces, seen)];
    return [...before, { alternates: choice.filter((operation) => childrenOf(operation).length === 0), pieces }];
  }
  return (item, delivery) => {
    const seen = new Set<Entry>();
    return [...stepsOf(makers(item), 1, seen), ...stepsOf(named(delivery), 1, seen)];
  };
}

/** The rows of a table of routings for the items that are ordered, with its header. */
export function routingRows(model: FreppleModel): string[][] {
  const [stepsOf, loadsOf, skilled] = [
    stepFinder(model),
    indexBy(model.loads, 'operation'),
    indexBy(model.skills, 'skill'),
  ];
  const membersOf = indexBy(model.resources, 'owner');
  /** The first resource is the work centre. The others are held too, unless there is a choice of them. */
  const resourcesOf = (operation: Entry): string[] => {
    const [first, ...others] = loadsOf(operation.text('name'));
    if (!first) return [NO_RESOURCE, ''];
    const members = membersOf(first.text('resource')).map((member) => member.text('name'));
    const able = skilled(first.text('skill'))
      .map((skill) => skill.text('resource'))
      .filter((name) => members.includes(name));
    const tools = others.map((load) => load.text('resource')).filter((name) => membersOf(name).length === 0);
    return [formatList(able.length > 0 ? able : [first.text('resource')]), formatList(tools)];
  };
  let count = 0;
  const rows = groupBy(model.demands, (demand) => demand.text('item')).flatMap(([demand]) => {
    const item = demand.text('item');
    const steps = stepsOf(item, demand.text('deliveryoperation') || demand.text('operation'));
    if ((count += steps.length) > MAX_JOBS) throw new UnreadableFile(TOO_MANY_OPERATIONS);
    return steps.flatMap(({ alternates, pieces }, at) =>
      groupBy(alternates, (operation) => resourcesOf(operation)[0]).map(([operation]) => [
        ...[
          item,
          String(10 * (at + 1)),
          operation.text('name'),
          resourcesOf(operation)[0],
          resourcesOf(alternates[0])[1],
        ],
        seconds(operation.cell('duration')),
        seconds(operation.text('type') === 'fixed_time' ? '' : operation.cell('durationperunit'), pieces),
      ]),
    );
  });
  return [['item', 'operation', 'extra:Operation name', 'machine', 'tool', 'setup_time', 'time_per_piece'], ...rows];
}
