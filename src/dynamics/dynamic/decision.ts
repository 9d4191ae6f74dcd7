import type { Budget } from '../../model/budget.ts';
import { Refusal } from '../../model/errors.ts';
import type { Question } from '../../model/questions.ts';
import type { Sentence } from '../../model/sentences.ts';
import type { SetAside } from '../../reasoning/tableau/tableau.ts';
import type { Domain } from '../actions/domain.ts';
import { withinEffort } from '../effort.ts';
import { Compiler } from './compiler.ts';
import { and, not, type Formula } from './formula.ts';
import { Knowledge } from './knowledge.ts';
import { Lazy } from './lazy.ts';
import { statementsOf, type Statement } from './operators.ts';
import type { Procedure } from './procedure.ts';
import { Symbolic } from './symbolic.ts';
import { System } from './system.ts';

export type DynamicQuestion = Omit<Question & { kind: 'sentence' }, 'kind'>;

/**
 * The limits of each try but the last. Where the lazy procedure is no match for the symbolic one,
 * as with many fluents, only the splits end a symbolic try.
 */
const TRIES = [
  { splits: 50, symbolicEffort: 300, lazyEffort: 200 },
  { splits: 500, symbolicEffort: 2000, lazyEffort: 600 },
];
const FEW_FLUENTS = 8;
const MOST_SPLITS = 20_000;

interface Settled {
  readonly procedure: Procedure;
  readonly hasModel: boolean;
}

/** Decides a question, symbolically or else lazily. Throws `Refusal` and `LimitReached`. */
export class Decision {
  readonly compiler: Compiler;
  readonly system: System;
  /** The modal statements that hold in the initial state. */
  readonly statements: readonly Statement[];
  /** What a model is sought for: the sentence if it is to be satisfiable, and otherwise its negation. */
  readonly sought: Formula;
  /** The one that found the answer. */
  readonly procedure: Procedure;
  readonly hasModel: boolean;
  /** If there is a model, it is one only of the axioms other than these. */
  readonly ignored: readonly SetAside[];

  constructor(
    domain: Domain,
    readonly question: DynamicQuestion,
    budget: Budget,
    route: 'any' | 'lazy' = 'any',
  ) {
    const { mode, sentence } = question;
    this.statements = mode === 'valid' ? [] : statementsOf(domain.script);
    this.compiler = new Compiler(domain);
    const formula = this.compiler.formula(sentence);
    this.sought = mode === 'satisfiable' ? formula : not(formula);
    const given = this.statements.map((each) => this.compiler.formula(each.sentence));
    this.system = new System(domain, this.sought, given, mode === 'valid');

    const knowledge = new Knowledge(this.system.axioms, this.system, budget);
    refuseIllegal(knowledge.prover.tableau.illegalAxioms(budget), domain);
    const settled = route === 'lazy' ? this.lazily(budget) : this.inTurn(knowledge, budget);
    this.procedure = settled.procedure;
    this.procedure.spend(budget);
    this.hasModel = settled.hasModel;
    this.ignored = this.hasModel ? this.procedure.ignored : [];
    refuseIllegal(this.ignored, domain);
  }

  get answer(): boolean {
    return this.hasModel === (this.question.mode === 'satisfiable');
  }

  /** Why an entailment says nothing: no model, no run, or a premise that is never met. */
  vacuity(): 'model' | 'run' | 'premise' | undefined {
    if (this.hasModel) return undefined;
    if (!this.procedure.allows(and())) return 'model';
    return this.answer ? this.vacuityOf(this.question.sentence, []) : undefined;
  }

  /**
   * Diagrams serve many states, and laziness serves intricate assertions. They take turns,
   * with ever more effort.
   */
  private inTurn(knowledge: Knowledge, budget: Budget): Settled {
    const { system, sought } = this;
    const symbolically = (effort: number, mostSplits: number): Settled | undefined =>
      withinEffort(effort, budget, (allowed) => {
        knowledge.budget = allowed;
        const procedure = new Symbolic(system, knowledge, mostSplits);
        return { procedure, hasModel: procedure.allows(sought) };
      });
    const hasFew = system.fluents.size <= FEW_FLUENTS;
    for (const { splits, symbolicEffort, lazyEffort } of TRIES) {
      const settled =
        symbolically(hasFew ? symbolicEffort : Infinity, splits) ??
        withinEffort(lazyEffort, budget, (allowed) => this.lazily(allowed));
      if (settled !== undefined) return settled;
    }
    return symbolically(Infinity, MOST_SPLITS) ?? this.lazily(budget);
  }

  private lazily(budget: Budget): Settled {
    const procedure = new Lazy(this.system, budget);
    return { procedure, hasModel: procedure.allows(this.sought) };
  }

  private vacuityOf(sentence: Sentence, premises: Formula[]): 'run' | 'premise' | undefined {
    const operand: Sentence = { kind: 'and', operands: [] };
    const lacks = (run: Sentence): 'run' | undefined =>
      this.procedure.allows(and(...premises, this.compiler.formula(run))) ? undefined : 'run';
    switch (sentence.kind) {
      case 'and':
        return sentence.operands.map((each) => this.vacuityOf(each, premises)).find(Boolean);
      case 'implies': {
        const more = [...premises, this.compiler.formula(sentence.left)];
        return this.procedure.allows(and(...more))
          ? this.vacuityOf(sentence.right, more)
          : 'premise';
      }
      case 'box':
      case 'AU':
        return sentence.program && lacks({ kind: 'diamond', program: sentence.program, operand });
      case 'AX':
        return lacks({ kind: 'EX', operand });
      default:
        return undefined;
    }
  }
}

/** Only for `.dl`: published OWL files break these rules so often that setting aside serves better. */
function refuseIllegal(setAside: readonly SetAside[], { ontology }: Domain): void {
  const illegal = setAside.filter((each) => each.illegal);
  if (illegal.length === 0 || ontology.files[0].document.format !== 'dl') return;
  const culprits = illegal.map(({ axiom }) => [axiom]);
  throw new Refusal('unsupported', illegal[0].reason, 'Remove or rephrase it', culprits);
}
