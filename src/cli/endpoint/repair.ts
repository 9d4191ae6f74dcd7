import { extname } from 'node:path';
import { Budget } from '../../model/budget.ts';
import { NO_CHANGE } from '../../model/change.ts';
import { InputError, LimitReached } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { repairOfStore } from '../../operations/endpoint/reports.ts';
import type { Store } from '../../operations/endpoint/store.ts';
import { findSuspects, type Suspects } from '../../operations/endpoint/suspects.ts';
import { requestOf, updatesFor, type Updates } from '../../operations/endpoint/updates.ts';
import { counted, type Block } from '../../operations/report.ts';
import { readIfPresent, writeAtomically } from '../files.ts';
import { STANDARD_INPUT, type Invocation } from '../invocation.ts';

interface Job {
  readonly schema: Ontology;
  readonly suspects: Suspects;
  readonly store: Store;
  readonly apply: boolean;
}

interface Texts {
  readonly update: string;
  readonly undo: string;
}

/** Works out the update and its undo. Both are on disk before anything is sent. */
export async function repairStore(invocation: Invocation, job: Job): Promise<void> {
  const report = repairOfStore(job.suspects, invocation.options);
  const { change = NO_CHANGE } = report;
  const updates = updatesFor(change, job.suspects, job.store.graph);
  const what = counted(change.removed.length, 'disputed assertion');
  const texts = {
    update: requestOf(updates.update, `Removes ${what}.`),
    undo: requestOf(updates.undo, `Restores ${what}.`),
  };
  const hasWork = updates.update.length > 0;
  const paths = hasWork ? await writeBoth(invocation, texts, job.apply) : undefined;
  const applied = job.apply && paths !== undefined;
  const unresolved = applied ? await send(invocation, job, updates, paths.undo) : undefined;
  const notes: Block[] = [
    ...(hasWork ? whatWasDone(paths, applied, updates) : []),
    ...(unresolved === undefined ? [] : [{ kind: 'warning', text: unresolved } as const]),
  ];
  invocation.report(
    {
      status: unresolved === undefined ? report.status : 'bad',
      data: () => ({
        ...report.data(),
        unresolved,
        ...(paths ? { files: paths } : texts),
        applied,
      }),
      blocks: () => [...report.blocks(), ...notes],
    },
    job.suspects.ontology,
  );
}

/** Without `-o`, an update that is sent still leaves its undo behind, under a name of its own. */
async function writeBoth(
  { options: { output } }: Invocation,
  texts: Texts,
  apply: boolean,
): Promise<Texts | undefined> {
  const update =
    output ?? (apply ? `repair-${new Date().toISOString().replace(/\D/g, '')}.ru` : undefined);
  if (update === undefined) return undefined;
  if (update === STANDARD_INPUT)
    throw new InputError({
      message: 'The update and its undo are two files',
      remedy: 'Give -o a name such as clean.ru, or use --json',
    });
  const extension = extname(update);
  const undo = `${update.slice(0, update.length - extension.length)}.undo${extension}`;
  const earlier = await readIfPresent(undo);
  if (earlier !== undefined && new TextDecoder().decode(earlier) !== texts.undo)
    throw new InputError({
      file: undo,
      message: 'This file undoes another repair, and may be the only copy of what that removed',
      remedy: 'Move it away, or give -o another name',
    });
  await writeAtomically(undo, new TextEncoder().encode(texts.undo));
  await writeAtomically(update, new TextEncoder().encode(texts.update));
  return { update, undo };
}

/** Sends the update and checks the store again. Gives a sentence if conflicts are left. */
async function send(
  invocation: Invocation,
  { schema, store }: Job,
  { update }: Updates,
  undo: string,
): Promise<string | undefined> {
  for (const [done, operation] of update.entries()) {
    invocation.budget.report('Updating the store', done, update.length);
    await store.service.update(operation).catch((error: unknown) => {
      invocation.note(
        `The store has taken ${done} of ${counted(update.length, 'operation')}. ${undo} restores whatever they removed.`,
      );
      throw error;
    });
  }
  try {
    const { change = NO_CHANGE } = repairOfStore(
      await findSuspects(schema, store, false, new Budget()),
      {},
    );
    if (change.removed.length === 0) return undefined;
    const cause =
      store.graph === undefined
        ? 'They may be in a named graph: give it with --graph'
        : 'The store may infer them, or its data may have changed';
    return `The store still holds ${counted(change.removed.length, 'disputed assertion')}. ${cause}.`;
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return `The update was sent, but the store could not be checked again, because ${error.message}.`;
  }
}

function whatWasDone(paths: Texts | undefined, applied: boolean, { holding }: Updates): Block[] {
  const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
  const held =
    holding &&
    `Triples that an update cannot name, such as those with blank nodes, move to the graph <${holding}>. Drop it once you need no undo.`;
  const where = paths && `Wrote the update to ${paths.update}, and its undo to ${paths.undo}.`;
  const state = applied ? 'The update was sent to the store.' : 'The store is unchanged.';
  const blocks = [held, where ? `${where} ${state}` : state].flatMap((text) =>
    text ? paragraph(text) : [],
  );
  if (paths !== undefined)
    return applied ? blocks : [...blocks, paragraph('Review it, and then add --apply to send it.')];
  return [
    ...blocks,
    {
      kind: 'next',
      purpose: 'To write the update and its undo',
      command: 'repair',
      flags: '-o clean.ru',
    },
  ];
}
