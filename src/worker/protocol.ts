import type { Progress } from '../model/budget.ts';
import type { Diagnostic } from '../model/errors.ts';
import type { AxiomView } from './views.ts';
import type { WorkspaceUpdate } from './workspace/summary.ts';

/** Why a request gave no result. */
export interface Failure {
  /** `fault` is Espalier's own. */
  readonly kind: 'input' | 'refusal' | 'limit' | 'fault';
  readonly message: string;
  readonly remedy?: string;
  readonly diagnostics?: readonly Diagnostic[];
  readonly culprits?: readonly (readonly AxiomView[])[];
}

export type Role = 'live' | 'job';

export interface Call {
  readonly type: 'call';
  readonly id: number;
  readonly name: string;
  readonly args: unknown;
  /** A blob's address. The page revokes it to cancel, which a busy worker can see without yielding. */
  readonly lifeline?: string;
}

export type ToWorker =
  | Call
  | { readonly type: 'start'; readonly role: Role; readonly lock: string }
  /** The channel through which the job worker asks the live one for the workspace. */
  | { readonly type: 'connect'; readonly port: MessagePort };

export type FromWorker =
  | { readonly type: 'started' }
  | { readonly type: 'result'; readonly id: number; readonly value: unknown }
  | { readonly type: 'failure'; readonly id: number; readonly failure: Failure }
  | { readonly type: 'progress'; readonly id: number; readonly progress: Progress }
  | { readonly type: 'partial'; readonly id: number; readonly value: unknown }
  | { readonly type: 'workspace'; readonly update: WorkspaceUpdate };
