import type { seededRandom } from '../../../../shared/engine/random';

interface Operation {
  readonly id: string;
  readonly machine: string;
  /** From the id to the due date. */
  readonly cells: string;
  state: '' | 'running' | 'done';
  made: number;
}

const PIECES = 7;

/** A shop that heeds no plan, and the file that its ERP system exports each morning. */
export class ShopFloor {
  private readonly orders: Operation[][] = [];
  private readonly listsFinished;
  private readonly hasProgress;

  constructor(
    private readonly random: ReturnType<typeof seededRandom>,
    private readonly isRouted: boolean,
  ) {
    this.hasProgress = random.below(4) > 0;
    this.listsFinished = this.hasProgress && random.below(2) > 0;
    for (let count = 0; count < 3; count++) this.takeOrder(4);
  }

  private takeOrder(day: number) {
    const { random } = this;
    const [order, due] = [`W${this.orders.length + 1}`, `2027-01-${String(day + random.below(4)).padStart(2, '0')}`];
    const route = this.isRouted ? ['Saw', 'Mills', 'Oven'].slice(0, 2 + random.below(2)) : ['Saw'];
    const operations = route.map((machine, step): Operation => {
      const names = this.isRouted ? [order, 10 * (step + 1)] : [order];
      const lag = step > 0 && random.below(3) === 0 ? '20 h' : '';
      const cells = [...names, machine, `${2 + random.below(5)} h`, PIECES, lag, 'XY'[random.below(2)], due];
      return { id: names.join('/'), machine, cells: cells.join(), state: '', made: 0 };
    });
    this.orders.push(operations);
  }

  workADay(day: number) {
    for (const order of this.orders) {
      const next = order.find(({ state }) => state !== 'done');
      const isBusy = this.orders
        .flat()
        .some((job) => job !== next && job.state === 'running' && job.machine === next?.machine);
      if (!next || isBusy) continue;
      const luck = this.random.below(4);
      if (luck === 1 && next.machine !== 'Mills') Object.assign(next, { state: 'running', made: next.made + 1 });
      else if (luck > 1) Object.assign(next, { state: 'done', made: PIECES });
    }
    this.takeOrder(day);
  }

  openJobs = () => this.orders.flat().flatMap(({ id, state }) => (state === 'done' ? [] : id));

  file() {
    const header = `${this.isRouted ? 'order,operation' : 'job'},machine,duration,quantity,lag,family,due`;
    const rows = this.orders
      .flat()
      .filter(({ state }) => this.listsFinished || state !== 'done')
      .map(({ cells, state, made }) => (this.hasProgress ? `${cells},${state},${made}` : cells));
    return [this.hasProgress ? `${header},state,quantity_done` : header, ...rows].join('\n');
  }
}
