import type { Operator } from '../evolution/operator.ts';
import type { LogicalAxiom } from '../model/axioms.ts';
import type { Budget } from '../model/budget.ts';
import type { Ontology } from '../model/ontology.ts';
import type { Question } from '../model/questions.ts';
import type { Script } from '../model/script.ts';
import type { Block, Report } from './report.ts';

export interface CommonOptions {
  /** Caps an enumeration. What was found so far is returned, with `complete: false`. */
  readonly limit?: number;
  /** Treat axioms that have to be set aside as a failure. */
  readonly strict?: boolean;
}

/** An option of an operation, as the command line offers it. */
export interface Flag {
  /** As in `--name`; the option's key is the same in camel case. */
  readonly name: string;
  readonly description: string;
  /** `switch` gives `true`, `count` a positive integer, `text` a string, `axioms` those of a file. */
  readonly type: 'switch' | 'count' | 'text' | 'axioms';
  /** What the help calls the value. */
  readonly placeholder?: string;
  readonly choices?: readonly string[];
  readonly required?: boolean;
}

/** Something that a user can ask of an ontology: a command, a library function and a worker request. */
export interface Operation<Options = never, Data = unknown> {
  readonly name: string;
  readonly summary: string;
  readonly flags: readonly Flag[];
  /** What `-o` writes, if the report carries a change. */
  readonly output?: string;
  /** Its fields when a limit came before anything was found. */
  readonly unanswered?: Partial<Data>;
  run(ontology: Ontology, options: Options & CommonOptions, budget: Budget): Report<Data>;
}

/** The answer to a `?` line. */
export interface Reply {
  /** As it would stand after `expect`: a word, a number or a sorted set. */
  readonly answer: string;
  /** Why the answer is `unknown` or `refused`, or a limit that it is subject to. */
  readonly reason?: string;
  /** Set when a limit came before the answer. */
  readonly limited?: boolean;
  /** Set when the answer is bad news unless it is expected. */
  readonly bad?: boolean;
  /** Sets of the user's own axioms, each of which is enough for the answer. */
  readonly justifications?: readonly (readonly LogicalAxiom[])[];
  /** What the justifications entail, if they all entail one axiom. */
  readonly goal?: LogicalAxiom;
  /** Further evidence, for people. */
  readonly blocks?: readonly Block[];
  /** Further evidence, as fields of the answer in `--json`. */
  readonly data?: Readonly<Record<string, unknown>>;
}

export interface QuestionContext {
  readonly ontology: Ontology;
  readonly script: Script;
  readonly budget: Budget;
  readonly options: CommonOptions;
  /** The axioms of the `change` blocks with these names. Refuses unknown names and conditional effects. */
  changes(names: readonly string[]): LogicalAxiom[];
}

/**
 * An answerer may throw `Refusal` or `LimitReached`: the answer is then `refused` or `unknown`.
 * By returning `undefined` it leaves the question to an earlier, more general family.
 */
export type Answerers = {
  readonly [Kind in Question['kind']]?: (
    question: Extract<Question, { kind: Kind }>,
    context: QuestionContext,
  ) => Reply | undefined;
};

/** What one family of algorithms offers to users. `families.ts` lists them. */
export interface Family {
  readonly operations?: readonly Operation[];
  /** In order of preference, where several fit and lose as much. */
  readonly operators?: readonly Operator[];
  readonly answerers?: Answerers;
}
