import type { Progress } from '../../model/budget.ts';
import type { Failure } from '../../worker/protocol.ts';
import type { ArgsOf, RequestName, ResultOf } from '../../worker/requests.ts';
import type { WorkspaceUpdate } from '../../worker/workspace/summary.ts';
import { trackActivity } from '../state/activity.ts';
import { JobQueue } from './job-queue.ts';
import { EngineError, WorkerHandle } from './worker-handle.ts';

/**
 * `live`: the worker that takes keystrokes, for what takes milliseconds. `job`: the other worker,
 * for what the user waits for. `background`: the same, for what nobody asked for; it gives way.
 */
export type Lane = 'live' | 'job' | 'background';

export interface CallOptions<Result> {
  readonly lane?: Lane;
  readonly signal?: AbortSignal;
  /** Shows the call in the status bar under these words, with a way to cancel it. Jobs always show. */
  readonly label?: string;
  readonly onProgress?: (progress: Progress) => void;
  readonly onPartial?: (value: Result) => void;
}

export interface EngineEvents {
  readonly onWorkspace: (update: WorkspaceUpdate) => void;
  /** The live worker has died, and a new one, which holds nothing yet, has taken its place. */
  readonly onRestart: () => void;
  /** It has died too often, and none takes its place. */
  readonly onGiveUp: () => void;
}

/** A worker that cannot even start is not started for ever. */
const MOST_RESTARTS = 5;

let live: WorkerHandle;
let jobWorker: WorkerHandle | undefined;
let restarts = 0;

const jobs = new JobQueue(() => {
  // A job needs the live worker, so without one it fails as that one's calls do.
  if (restarts > MOST_RESTARTS) return live;
  if (jobWorker === undefined) {
    jobWorker = new WorkerHandle('job');
    jobWorker.listen({ onDeath: () => (jobWorker = undefined) });
    const { port1, port2 } = new MessageChannel();
    live.connect(port1);
    jobWorker.connect(port2);
  }
  return jobWorker;
});

export function startEngine(worker: WorkerHandle, events: EngineEvents): void {
  live = worker;
  live.listen({
    onWorkspace: events.onWorkspace,
    onDeath() {
      const isLast = ++restarts > MOST_RESTARTS;
      if (isLast) {
        live.giveUp();
        jobWorker?.giveUp();
      } else startEngine(new WorkerHandle('live'), events);
      jobWorker?.stop();
      if (isLast) events.onGiveUp();
      else events.onRestart();
    },
  });
}

async function send(
  name: RequestName,
  args: unknown,
  { lane = 'live', signal, label, onProgress, onPartial }: CallOptions<unknown>,
): Promise<unknown> {
  if (lane === 'live' && label === undefined)
    return live.call(name, args, { onProgress, onPartial });
  const activity = trackActivity(label ?? 'Working', signal);
  const listeners = {
    onPartial,
    onProgress(progress: Progress): void {
      activity.report(progress);
      onProgress?.(progress);
    },
  };
  const lifeline = URL.createObjectURL(new Blob());
  activity.signal.addEventListener('abort', () => URL.revokeObjectURL(lifeline));
  try {
    if (lane === 'live') return await live.call(name, args, listeners, lifeline);
    const background = lane === 'background';
    return await jobs.add({ name, args, background, signal: activity.signal, ...listeners });
  } finally {
    URL.revokeObjectURL(lifeline);
    activity.end();
  }
}

/** Runs a request of `worker/requests.ts`. Rejects with an `EngineError`. */
export async function call<Name extends RequestName>(
  name: Name,
  args: ArgsOf<Name>,
  options: CallOptions<ResultOf<Name>> = {},
): Promise<ResultOf<Name>> {
  return (await send(name, args, options as CallOptions<unknown>)) as ResultOf<Name>;
}

export function failureOf(error: unknown): Failure {
  if (error instanceof EngineError) return error.failure;
  return { kind: 'fault', message: error instanceof Error ? error.message : String(error) };
}
