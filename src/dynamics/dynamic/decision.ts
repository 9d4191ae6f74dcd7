import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { Refusal } from '../../model/errors.ts';
import type { Question } from '../../model/questions.ts';
import type { Sentence } from '../../model/sentences.ts';
import type { SetAside } from '../../reasoning/tableau/tableau.ts';
import type { Domain } from '../actions/domain.ts';
import { Checker } from './checker.ts';
import { Compiler } from './compiler.ts';
import { and, not, type Formula } from './formula.ts';
import { Knowledge } from './knowledge.ts';
import { statementsOf, type Statement } from './operators.ts';
import { System } from './system.ts';

export type DynamicQuestion = Omit<Question & { kind: 'sentence' }, 'kind'>;

/**
 * Decides a question by symbolic model checking, followed by one call of the reasoner, which rules
 * out the values of the parameters that no model has. Throws `Refusal` and `LimitReached`.
 */
export class Decision {
  readonly compiler: Compiler;
  readonly system: System;
  /** The axioms that hold in the initial state. */
  readonly axioms: readonly LogicalAxiom[];
  /** The modal statements that hold there. */
  readonly statements: readonly Statement[];
  readonly knowledge: Knowledge;
  readonly checker: Checker;
  /** All the statements together. */
  readonly given: Formula;
  /** What a model is sought for: the sentence if it is to be satisfiable, and otherwise its negation. */
  readonly sought: Formula;
  readonly hasModel: boolean;
  /** If there is a model, it is one only of the axioms other than these. */
  readonly ignored: readonly SetAside[];

  constructor(
    domain: Domain,
    readonly question: DynamicQuestion,
    budget: Budget,
  ) {
    const { mode, sentence } = question;
    const facts = new Set(mode === 'valid' ? domain.terminology.facts : []);
    this.axioms = domain.ontology.axioms.filter((axiom) => !facts.has(axiom));
    this.statements = mode === 'valid' ? [] : statementsOf(domain.script);
    this.compiler = new Compiler(domain);
    const formula = this.compiler.formula(sentence);
    this.sought = mode === 'satisfiable' ? formula : not(formula);
    this.given = and(...this.statements.map((each) => this.compiler.formula(each.sentence)));
    this.system = new System(domain, [this.sought, this.given]);

    this.knowledge = new Knowledge(this.axioms, this.system.algebra, budget);
    refuseIllegal(this.knowledge.prover.tableau.illegalAxioms(budget), domain);
    this.checker = new Checker(this.system, (each) => this.knowledge.valueOf(each), budget);
    this.hasModel = this.allows(this.sought);
    this.ignored = this.hasModel ? this.knowledge.ignored : [];
    refuseIllegal(this.ignored, domain);
  }

  get answer(): boolean {
    return this.hasModel === (this.question.mode === 'satisfiable');
  }

  /** Is the formula true in some initial state? It may use no call or atom that the question does not. */
  allows(formula: Formula): boolean {
    const { checker, knowledge } = this;
    const states = checker.initially(and(this.given, formula));
    return knowledge.allows([knowledge.within(states, checker.encoding)]);
  }

  /** Why an entailment says nothing: no model, no run, or a premise that is never met. */
  vacuity(): 'model' | 'run' | 'premise' | undefined {
    if (this.hasModel) return undefined;
    if (!this.allows(and())) return 'model';
    return this.answer ? this.vacuityOf(this.question.sentence, []) : undefined;
  }

  /** Gives all further work another budget. */
  spend(budget: Budget): void {
    this.knowledge.budget = budget;
    this.checker.diagrams.budget = budget;
  }

  private vacuityOf(sentence: Sentence, premises: Formula[]): 'run' | 'premise' | undefined {
    const operand: Sentence = { kind: 'and', operands: [] };
    const lacks = (run: Sentence): 'run' | undefined =>
      this.allows(and(...premises, this.compiler.formula(run))) ? undefined : 'run';
    switch (sentence.kind) {
      case 'and':
        return sentence.operands.map((each) => this.vacuityOf(each, premises)).find(Boolean);
      case 'implies': {
        const more = [...premises, this.compiler.formula(sentence.left)];
        return this.allows(and(...more)) ? this.vacuityOf(sentence.right, more) : 'premise';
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
