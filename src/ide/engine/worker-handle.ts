import type { Progress } from '../../model/budget.ts';
import type { Failure, FromWorker, Role, ToWorker } from '../../worker/protocol.ts';
import type { WorkspaceUpdate } from '../../worker/workspace/summary.ts';

/** A request failed, or was cancelled. */
export class EngineError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export const CANCELLED: Failure = { kind: 'limit', message: 'the work was cancelled' };

export const DIED: Failure = {
  kind: 'fault',
  message: 'The engine stopped, perhaps for lack of memory',
  remedy: 'It has been restarted, and your work is kept',
};

export const GIVEN_UP: Failure = {
  kind: 'fault',
  message: 'The engine keeps stopping, perhaps for lack of memory',
  remedy: 'Close other tabs, and reload this one. Your work is kept',
};

export interface Listeners {
  readonly onProgress?: (progress: Progress) => void;
  readonly onPartial?: (value: unknown) => void;
}

interface Pending extends Listeners {
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: EngineError) => void;
}

export interface WorkerEvents {
  readonly onDeath: () => void;
  readonly onWorkspace?: (update: WorkspaceUpdate) => void;
}

function uniqueId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** One worker, and the calls that it has not answered yet. */
export class WorkerHandle {
  private readonly worker: Worker;
  private readonly pending = new Map<number, Pending>();
  private readonly lock = `espalier-worker-${uniqueId()}`;
  private nextId = 0;
  private alive = true;
  private failure = DIED;
  private events: WorkerEvents | undefined;

  constructor(role: Role) {
    this.worker = new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module' });
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    this.worker.onerror = () => this.stop();
    this.post({ type: 'start', role, lock: this.lock });
  }

  /** A death before this call is reported too. */
  listen(events: WorkerEvents): void {
    this.events = events;
    if (!this.alive) events.onDeath();
  }

  connect(port: MessagePort): void {
    this.post({ type: 'connect', port }, [port]);
  }

  call(name: string, args: unknown, listeners: Listeners, lifeline?: string): Promise<unknown> {
    if (!this.alive) return Promise.reject(new EngineError(this.failure));
    return new Promise((resolve, reject) => {
      const id = this.nextId++;
      this.pending.set(id, { ...listeners, resolve, reject });
      this.post({ type: 'call', id, name, args, lifeline });
    });
  }

  stop(): void {
    if (!this.alive) return;
    this.alive = false;
    this.worker.terminate();
    this.events?.onDeath();
    for (const { reject } of this.pending.values()) reject(new EngineError(this.failure));
  }

  /** No other worker takes this one's place, and its calls say so from now on. */
  giveUp(): void {
    this.failure = GIVEN_UP;
  }

  private post(message: ToWorker, transfer: Transferable[] = []): void {
    this.worker.postMessage(message, transfer);
  }

  private receive(message: FromWorker): void {
    if (message.type === 'started') {
      void navigator.locks.request(this.lock, () => this.stop());
    } else if (message.type === 'workspace') {
      this.events?.onWorkspace?.(message.update);
    } else if (message.type === 'progress') {
      this.pending.get(message.id)?.onProgress?.(message.progress);
    } else if (message.type === 'partial') {
      this.pending.get(message.id)?.onPartial?.(message.value);
    } else {
      const call = this.pending.get(message.id);
      this.pending.delete(message.id);
      if (message.type === 'result') call?.resolve(message.value);
      else call?.reject(new EngineError(message.failure));
    }
  }
}
