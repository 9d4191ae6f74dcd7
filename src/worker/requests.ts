import type { Context } from './context.ts';

/**
 * Each function that one of these modules exports is a request, `family.function`. It takes the
 * context and plain data, and returns plain data. A family is loaded when it is first asked for.
 */
const FAMILIES = {
  actions: () => import('./requests/actions.ts'),
  changes: () => import('./requests/changes.ts'),
  diff: () => import('./requests/diff.ts'),
  data: () => import('./requests/data.ts'),
  disputes: () => import('./requests/disputes.ts'),
  dynamic: () => import('./requests/dynamic.ts'),
  editor: () => import('./requests/editor.ts'),
  entities: () => import('./requests/entities.ts'),
  entityEdits: () => import('./requests/entity-edits.ts'),
  evidence: () => import('./requests/evidence.ts'),
  explorer: () => import('./requests/explorer.ts'),
  files: () => import('./requests/files.ts'),
  hierarchy: () => import('./requests/hierarchy.ts'),
  guide: () => import('./requests/guide.ts'),
  history: () => import('./requests/history.ts'),
  language: () => import('./requests/language.ts'),
  problems: () => import('./requests/problems.ts'),
  programs: () => import('./requests/programs.ts'),
  query: () => import('./requests/query.ts'),
  questions: () => import('./requests/questions.ts'),
  spreadsheets: () => import('./requests/spreadsheets.ts'),
  temporal: () => import('./requests/temporal.ts'),
  steps: () => import('./requests/steps.ts'),
  time: () => import('./requests/time.ts'),
  updates: () => import('./requests/updates.ts'),
  why: () => import('./requests/why.ts'),
  types: () => import('./requests/types.ts'),
  sharing: () => import('./requests/sharing.ts'),
  workspace: () => import('./requests/workspace.ts'),
};

type Families = {
  [Family in keyof typeof FAMILIES]: Awaited<ReturnType<(typeof FAMILIES)[Family]>>;
};

export type RequestName = {
  [Family in keyof Families]: `${Family}.${keyof Families[Family] & string}`;
}[keyof Families];

type HandlerOf<Name> = Name extends `${infer Family extends keyof Families}.${infer Member}`
  ? Families[Family][Member & keyof Families[Family]]
  : never;

export type ArgsOf<Name extends RequestName> =
  HandlerOf<Name> extends (context: Context, args: infer Args) => unknown ? Args : never;

export type ResultOf<Name extends RequestName> =
  HandlerOf<Name> extends (...parameters: never[]) => infer Result ? Awaited<Result> : never;

type Handler = (context: Context, args: unknown) => unknown;

export async function handlerOf(name: string): Promise<Handler> {
  const [family, member] = name.split('.');
  const module: object = await FAMILIES[family as keyof Families]();
  return (module as Record<string, Handler>)[member];
}

/** Calls wait in one queue, so what the first screen needs is fetched together rather than in turn. */
export function preloadFirstScreen(): void {
  for (const family of ['workspace', 'editor', 'problems', 'why', 'entities', 'files'] as const)
    FAMILIES[family]().catch(() => undefined);
}
