// Both workers run this. The live one holds the workspace; the job one reads a copy of it.
import { Budget } from '../model/budget.ts';
import { Context } from './context.ts';
import { failureOf } from './failure.ts';
import { watchLifeline } from './lifeline.ts';
import type { Call, FromWorker, Role, ToWorker } from './protocol.ts';
import { handlerOf, preloadFirstScreen } from './requests.ts';
import { Replica, serveSnapshots } from './workspace/replica.ts';
import { Session } from './workspace/session.ts';

let side: Session | Replica;
/** Calls run one after the other, in the order in which they came. */
let queue = Promise.resolve();

function post(message: FromWorker): void {
  postMessage(message);
}

function enqueue(work: () => Promise<void> | void): void {
  queue = queue.then(work).catch(console.error);
}

async function run({ id, name, args, lifeline }: Call): Promise<void> {
  const budget = new Budget({
    isCancelled: lifeline === undefined ? undefined : watchLifeline(lifeline),
    onProgress: (progress) => post({ type: 'progress', id, progress }),
  });
  const emit = (value: unknown): void => post({ type: 'partial', id, value });
  let context: Context | undefined;
  try {
    const handler = await handlerOf(name);
    if (side instanceof Replica) await side.catchUp(budget);
    context = new Context(side, budget, emit);
    const value = await handler(context, args);
    post({ type: 'result', id, value });
  } catch (error) {
    post({ type: 'failure', id, failure: failureOf(error, context) });
  }
}

function start(role: Role, lock: string): void {
  side =
    role === 'job' ? new Replica() : new Session((update) => post({ type: 'workspace', update }));
  if (role === 'live') preloadFirstScreen();
  // The page waits for this lock, which it gets only if the worker dies.
  void navigator.locks?.request(lock, () => {
    post({ type: 'started' });
    return new Promise(() => undefined);
  });
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === 'start') start(data.role, data.lock);
  else if (data.type === 'call') enqueue(() => run(data));
  else if (side instanceof Replica) side.connect(data.port);
  else serveSnapshots(side, data.port, enqueue);
});
