import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Failure } from '../../worker/protocol.ts';
import { failureOf } from '../engine/engine.ts';
import { CANCELLED } from '../engine/worker-handle.ts';
import { placeOf } from './awaited.tsx';
import { Button, IconButton } from './button.tsx';
import { Notice, type Tone } from './notice.tsx';
import { sentence } from './words.ts';

const MILLISECONDS_SHOWN = 6000;
const MOST_SHOWN = 3;

export interface Toast {
  readonly text: string;
  /** A `conflict` stays until it is dismissed. */
  readonly tone?: Tone;
  readonly stays?: boolean;
  readonly action?: { readonly title: string; readonly run: () => unknown };
}

const useToasts = create<{ readonly list: readonly Toast[] }>(() => ({ list: [] }));

function dismiss(shown: Toast): void {
  useToasts.setState(({ list }) => ({ list: list.filter((each) => each !== shown) }));
}

/** Takes away the messages that offer this action. */
export function withdrawOffer(title: string): void {
  useToasts.setState(({ list }) => ({
    list: list.filter(({ action }) => action?.title !== title),
  }));
}

export function toast(shown: Toast): void {
  useToasts.setState(({ list }) => ({
    list: [...list.filter(({ text }) => text !== shown.text), shown].slice(-MOST_SHOWN),
  }));
  if (shown.tone !== 'conflict' && !shown.stays)
    setTimeout(() => dismiss(shown), MILLISECONDS_SHOWN);
}

export function failureText({ message, remedy, diagnostics }: Failure): string {
  const place = diagnostics === undefined ? '' : placeOf(diagnostics[0]);
  const parts = [place && `${place}:`, sentence(message), remedy && sentence(remedy)];
  return parts.filter(Boolean).join(' ');
}

/** Tells the user why something failed, unless they cancelled it. */
export function tellFailure(error: unknown): undefined {
  const failure = failureOf(error);
  if (failure.message !== CANCELLED.message)
    toast({ tone: 'conflict', text: failureText(failure) });
}

/** Runs what the user asked for, and tells them if it fails. */
export function attempt(work: () => unknown): void {
  (async () => work())().catch(tellFailure);
}

function Shown({ shown }: { readonly shown: Toast }): ReactNode {
  const { text, tone, action } = shown;
  const act = (run: () => unknown): void => {
    dismiss(shown);
    attempt(run);
  };
  const actions = (
    <>
      {action && <Button onClick={() => act(action.run)}>{action.title}</Button>}
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(shown)} />
    </>
  );
  return (
    <div role={tone === 'conflict' ? 'alert' : undefined}>
      <Notice tone={tone} actions={actions}>
        {text}
      </Notice>
    </div>
  );
}

export function ToastHost(): ReactNode {
  const { list } = useToasts();
  return (
    <section className="toasts stack" aria-label="Messages" aria-live="polite">
      {list.map((shown) => (
        <Shown key={shown.text} shown={shown} />
      ))}
    </section>
  );
}
