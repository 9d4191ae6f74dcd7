import { printerOf } from '../../formats/dl/printer.ts';
import { Budget } from '../../model/budget.ts';
import { Refusal as EngineRefusal } from '../../model/errors.ts';
import type { Ontology as Engine } from '../../model/ontology.ts';
import type { CommonOptions, Operation } from '../operation.ts';
import { engineOf, type Ontology } from './ontology.ts';

export interface Options extends CommonOptions {
  /** Seconds. What was found by then is returned, with `complete: false`. */
  readonly timeout?: number;
}

/** An operation declined, and changed nothing. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    message: string,
    /** `contradiction`: the logic rules the request out. `unsupported`: this operation does not cover it. */
    readonly ground: 'contradiction' | 'unsupported',
    readonly remedy: string,
    /** The axioms to blame, in groups. */
    readonly culprits: readonly (readonly string[])[],
  ) {
    super(message);
  }
}

/** Runs work under the options' budget, and words a refusal in `.dl`. */
export function guarded<Result>(
  ontology: Ontology,
  { timeout }: Options,
  work: (engine: Engine, budget: Budget) => Result,
): Result {
  const engine = engineOf(ontology);
  try {
    return work(engine, new Budget({ timeout }));
  } catch (error) {
    if (!(error instanceof EngineRefusal)) throw error;
    const { message, ground, remedy, culprits } = error;
    const printer = printerOf(engine, { also: culprits.flat() });
    throw new Refusal(
      message,
      ground,
      remedy,
      culprits.map((axioms) => axioms.map((axiom) => printer.axiom(axiom))),
    );
  }
}

/** What `--json` prints for the operation. */
export function run<Given, Data>(
  operation: Operation<Given, Data>,
  ontology: Ontology,
  options: Given & Options,
): Data {
  return guarded(ontology, options, (engine, budget) =>
    operation.run(engine, options, budget).data(),
  );
}
