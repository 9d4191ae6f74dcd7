import { useEffect, useMemo, useRef, useState } from 'react';
import type { Progress } from '../../model/budget.ts';
import type { Failure } from '../../worker/protocol.ts';
import type { ArgsOf, RequestName, ResultOf } from '../../worker/requests.ts';
import { useWorkspace } from '../state/workspace.ts';
import { call, failureOf, type Lane } from './engine.ts';

/** How long an edit must be the last before a lane is asked again. */
const MILLISECONDS_OF_QUIET: Record<Lane, number> = { live: 150, job: 300, background: 500 };

export interface EngineOptions {
  readonly lane?: Lane;
  readonly label?: string;
  /** Milliseconds to wait after an edit. New arguments are sent at once. */
  readonly delay?: number;
  /** When this changes, the old result would mislead, and does not stay. */
  readonly topic?: string;
}

export interface Asked<Result> {
  /** The latest result, which stays while a newer one is awaited, so that nothing flickers. */
  readonly value?: Result;
  /** Is `value` the final result for these arguments and the workspace as it is now? */
  readonly fresh: boolean;
  readonly pending: boolean;
  readonly progress?: Progress;
  readonly failure?: Failure;
  readonly cancel: () => void;
  readonly retry: () => void;
}

interface Received<Result> {
  /** Identifies the question that was last settled. */
  readonly settled?: string;
  /** What was received about another workspace or topic says nothing about this one. */
  readonly about?: string;
  readonly value?: Result;
  readonly progress?: Progress;
  readonly failure?: Failure;
}

/** The result of a request, asked again whenever the arguments or the workspace change. `undefined` asks nothing. */
export function useEngine<Name extends RequestName>(
  name: Name,
  args: ArgsOf<Name> | undefined,
  { lane = 'live', label, topic = '', delay = MILLISECONDS_OF_QUIET[lane] }: EngineOptions = {},
): Asked<ResultOf<Name>> {
  const workspace = useWorkspace(({ id }) => id);
  const version = useWorkspace((state) => state.version);
  const [tries, setTries] = useState(0);
  const [received, setReceived] = useState<Received<ResultOf<Name>>>({});
  const json = args === undefined || workspace === '' ? undefined : JSON.stringify(args);
  const about = `${workspace} ${topic}`;
  const subject = `${about} ${name} ${tries} ${json}`;
  const question = `${version} ${subject}`;
  const lastSubject = useRef('');
  const controller = useRef<AbortController>(undefined);
  const inFlight = useRef<Promise<unknown>>(undefined);

  useEffect(() => {
    if (json === undefined) return undefined;
    const own = new AbortController();
    controller.current = own;
    let wanted = true;
    const receive = (update: Received<unknown>, keep: boolean): void => {
      if (!wanted) return;
      setReceived((old) => {
        const kept = keep && old.about === about ? old : {};
        return { ...kept, ...update, about } as Received<ResultOf<Name>>;
      });
    };
    const ask = async (): Promise<void> => {
      // The live worker cannot be interrupted, so questions must not pile up in front of keystrokes.
      if (lane === 'live') await inFlight.current;
      if (!wanted) return;
      inFlight.current = call(name, JSON.parse(json) as ArgsOf<Name>, {
        lane,
        label,
        signal: own.signal,
        onProgress: (progress) => receive({ progress }, true),
        onPartial: (value) => receive({ value, failure: undefined }, true),
      }).then(
        (value) => receive({ settled: question, value }, false),
        (error: unknown) => receive({ settled: question, failure: failureOf(error) }, false),
      );
    };
    const timer = setTimeout(() => void ask(), lastSubject.current === subject ? delay : 0);
    lastSubject.current = subject;
    return () => {
      wanted = false;
      clearTimeout(timer);
      own.abort();
    };
  }, [about, name, json, subject, question, lane, label, delay]);

  return useMemo(() => {
    const asked = json !== undefined;
    const settled = received.settled === question;
    return {
      value: asked && received.about === about ? received.value : undefined,
      fresh: asked && settled && received.failure === undefined,
      pending: asked && !settled,
      progress: settled ? undefined : received.progress,
      failure: asked && settled ? received.failure : undefined,
      cancel: () => controller.current?.abort(),
      retry: () => setTries((count) => count + 1),
    };
  }, [received, about, question, json]);
}
