import type { Outcome } from '../../shared/engine/outcome';
import type { Solver } from '../../shared/engine/solver';
import type { ShopWithPlan } from '../../shared/project/project';
import { messageOf } from './error-message';
import { nextTurn, paced } from './paced';
import type { FromWorker, ToWorker } from './planner-messages';
import type { AnswerTo, ArgumentsOf, OptionsOf, RequestName } from './planner-requests';

export type PlannerWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

interface OpenRequest {
  readonly onProgress?: (progress: never) => void;
  readonly resolve: (answer: never) => void;
  readonly reject: (error: Error) => void;
}

interface SolverCall {
  readonly stopper: AbortController;
  onImprovementUsed?: () => void;
}

const WORKER_LOST = 'Planning stopped unexpectedly. Your jobs are unchanged: save them, and try again.';

/** Compiles shops and assembles plans on a worker, and calls the solver on its behalf. Requests may overlap. */
export class BackgroundPlanner {
  private worker: PlannerWorker | undefined;
  private readonly requests = new Map<number, OpenRequest>();
  private readonly calls = new Map<number, SolverCall>();
  private lastId = 0;
  private sentShop: ShopWithPlan | undefined;

  constructor(
    private readonly startWorker: () => PlannerWorker,
    private readonly solver: Solver,
  ) {}

  ask<Name extends RequestName>(
    name: Name,
    { shop: project, stop, onProgress }: OptionsOf<Name> & { readonly shop: ShopWithPlan },
    ...given: ArgumentsOf<Name>
  ): Promise<AnswerTo<Name>> {
    const id = ++this.lastId;
    return new Promise<AnswerTo<Name>>((resolve, reject) => {
      const worker = (this.worker ??= this.start());
      const post = (message: ToWorker): void => worker.postMessage(message);
      this.requests.set(id, { onProgress, resolve, reject });
      // A project's scenarios are whole shops, which would be copied for nothing.
      const shop = project === this.sentShop ? undefined : { ...project, scenarios: [] };
      post({ kind: 'ask', id, name, shop, given, wantsProgress: onProgress !== undefined });
      this.sentShop = project;
      if (stop?.aborted) post({ kind: 'stop', id });
      else stop?.addEventListener('abort', () => post({ kind: 'stop', id }));
    }).finally(() => this.requests.delete(id));
  }

  private start(): PlannerWorker {
    const worker = this.startWorker();
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => void this.receive(worker, data);
    worker.onerror = (event): void => {
      event.preventDefault();
      worker.terminate();
      this.worker = this.sentShop = undefined;
      for (const { stopper } of this.calls.values()) stopper.abort();
      this.calls.clear();
      for (const { reject } of this.requests.values()) reject(new Error(WORKER_LOST));
    };
    return worker;
  }

  private async receive(worker: PlannerWorker, message: FromWorker): Promise<void> {
    // Taking a large message in is work enough for one task.
    await nextTurn();
    if (worker !== this.worker) return;
    switch (message.kind) {
      case 'progress':
        return this.requests.get(message.id)?.onProgress?.(message.value as never);
      case 'answer':
        return this.requests.get(message.id)?.resolve(message.value as never);
      case 'failed':
        return this.requests.get(message.id)?.reject(new Error(message.message));
      case 'solve':
        return this.solve(worker, message);
      case 'stop-solving':
        return this.calls.get(message.call)?.stopper.abort();
      case 'improvement-used':
        return this.calls.get(message.call)?.onImprovementUsed?.();
    }
  }

  private async solve(worker: PlannerWorker, wanted: Extract<FromWorker, { kind: 'solve' }>): Promise<void> {
    const { call, request, wantsProgress } = wanted;
    const post = (message: ToWorker): void => worker.postMessage(message);
    const state: SolverCall = { stopper: new AbortController() };
    const offer = paced((outcomes: readonly Outcome[]) => {
      post({ kind: 'improved', call, outcomes });
      return new Promise<void>((used) => (state.onImprovementUsed = used));
    });
    this.calls.set(call, state);
    try {
      const watch = { stop: state.stopper.signal, onProgress: wantsProgress ? offer : undefined };
      post({ kind: 'solved', call, outcomes: await this.solver(request, watch) });
    } catch (error) {
      post({ kind: 'solver-failed', call, message: messageOf(error) });
    } finally {
      offer(undefined);
      if (this.calls.get(call) === state) this.calls.delete(call);
    }
  }
}
