import { CANCELLED, EngineError, type Listeners, type WorkerHandle } from './worker-handle.ts';

/** A cancelled job that has not stopped by then costs its worker its life. */
const MILLISECONDS_OF_GRACE = 2500;

export interface Job extends Listeners {
  readonly name: string;
  readonly args: unknown;
  /** It gives way to any other job, and starts again afterwards. */
  readonly background: boolean;
  readonly signal: AbortSignal;
}

interface Queued extends Job {
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: unknown) => void;
}

interface Running {
  readonly job: Queued;
  readonly interrupt: () => void;
}

/** Feeds the job worker one job at a time. */
export class JobQueue {
  private readonly waiting: Queued[] = [];
  private running: Running | undefined;

  constructor(private readonly worker: () => WorkerHandle) {}

  add(job: Job): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const queued = { ...job, resolve, reject };
      job.signal.addEventListener('abort', () => {
        reject(new EngineError(CANCELLED));
        if (this.running?.job === queued) this.running.interrupt();
      });
      this.waiting.push(queued);
      if (this.running?.job.background && !job.background) this.running.interrupt();
      void this.work();
    });
  }

  private async work(): Promise<void> {
    while (this.running === undefined && this.waiting.length > 0) {
      const urgent = this.waiting.findIndex(({ background }) => !background);
      const [job] = this.waiting.splice(Math.max(urgent, 0), 1);
      if (!job.signal.aborted) await this.run(job);
    }
  }

  private async run(job: Queued): Promise<void> {
    const worker = this.worker();
    const lifeline = URL.createObjectURL(new Blob());
    let deadline: ReturnType<typeof setTimeout> | undefined;
    const interrupt = (): void => {
      URL.revokeObjectURL(lifeline);
      deadline ??= setTimeout(() => worker.stop(), MILLISECONDS_OF_GRACE);
    };
    // Progress shows that the worker is alive and will soon look at its lifeline.
    const onProgress: Listeners['onProgress'] = (progress) => {
      job.onProgress?.(progress);
      if (deadline === undefined) return;
      clearTimeout(deadline);
      deadline = undefined;
      interrupt();
    };
    // What an interrupted job still sends says only that it was interrupted.
    const onPartial: Listeners['onPartial'] = (value) => {
      if (deadline === undefined) job.onPartial?.(value);
    };
    this.running = { job, interrupt };
    const call = worker.call(job.name, job.args, { onProgress, onPartial }, lifeline);
    const [outcome] = await Promise.allSettled([call]);
    clearTimeout(deadline);
    URL.revokeObjectURL(lifeline);
    this.running = undefined;
    // An interrupted job may have returned what it had so far, which is not its answer.
    if (deadline !== undefined) this.waiting.push(job);
    else if (outcome.status === 'fulfilled') job.resolve(outcome.value);
    else job.reject(outcome.reason);
  }
}
