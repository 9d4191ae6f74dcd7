import type { LogicalAxiom } from '../../model/axioms.ts';
import { conjunctsOf, isBoolean, type Shared } from '../../model/pin/algebra.ts';
import { factKey, signedFactOf, type Fact } from '../../model/pin/facts.ts';
import type { Pin } from '../../model/pin/pin.ts';
import { formulaOf } from '../../model/pin/unsharing.ts';
import { nodesOf } from './graphs.ts';
import { isAboutNames } from './update.ts';
import type { Workshop } from './workshop.ts';

export interface Origin {
  /** The ontology's own statements. */
  readonly sources: readonly LogicalAxiom[];
  readonly effects: readonly LogicalAxiom[];
}

export interface Statement extends Origin {
  /** Never a conjunction. */
  readonly formula: Shared;
  /** Set on a disjunction over whether an effect was news. */
  readonly cases?: { readonly effect: LogicalAxiom; readonly sides: readonly Shared[] };
}

export function joined(origins: readonly Origin[], effects: readonly LogicalAxiom[] = []): Origin {
  return {
    sources: [...new Set(origins.flatMap(({ sources }) => sources))],
    effects: [...new Set([...origins.flatMap((origin) => origin.effects), ...effects])],
  };
}

/** What is known of the world at one moment, indexed by what each statement may depend on. */
export class State {
  private readonly byFormula = new Map<Shared, Statement>();
  private readonly byKey = new Map<string, Set<Statement>>();

  constructor(private readonly workshop: Workshop) {}

  get statements(): Statement[] {
    return [...this.byFormula.values()];
  }

  has(formula: Shared): boolean {
    return this.byFormula.has(formula);
  }

  add(whole: Shared, origin: Origin & Pick<Statement, 'cases'>): void {
    for (const formula of conjunctsOf(whole)) {
      if (this.has(formula)) continue;
      const { sources, effects, cases } = origin;
      const isDisjunction = whole.kind === 'not' && whole.operand.kind === 'and';
      const statement = { formula, sources, effects, cases: isDisjunction ? cases : undefined };
      this.byFormula.set(formula, statement);
      for (const key of this.keysOf(formula))
        this.byKey.set(key, (this.byKey.get(key) ?? new Set<Statement>()).add(statement));
    }
  }

  remove(statements: Iterable<Statement>): void {
    for (const statement of statements) {
      this.byFormula.delete(statement.formula);
      for (const key of this.keysOf(statement.formula)) this.byKey.get(key)?.delete(statement);
    }
  }

  /** Rewrites the statements all at once. Without `effectsOn`, only their wording changes. */
  rewrite(
    statements: readonly Statement[],
    rewritten: (formula: Shared) => Shared,
    effectsOn?: (statement: Statement) => readonly LogicalAxiom[],
  ): void {
    const changes = statements
      .map((statement) => ({ statement, formula: rewritten(statement.formula) }))
      .filter(({ statement, formula }) => formula !== statement.formula);
    this.remove(changes.map(({ statement }) => statement));
    for (const { statement, formula } of changes) {
      const { cases } = statement;
      this.add(
        formula,
        effectsOn
          ? joined([statement], effectsOn(statement))
          : { ...statement, cases: cases && { ...cases, sides: cases.sides.map(rewritten) } },
      );
    }
  }

  /** Includes all that depend on the fact. */
  near(fact: Fact): Statement[] {
    const keys = [factKey(fact), fact.name.iri];
    return [...new Set(keys.flatMap((key) => [...(this.byKey.get(key) ?? [])]))];
  }

  /** The statements that a pin of the fact changes. */
  groupOf(fact: Fact, pin: Pin): Statement[] {
    if (!this.workshop.uses('independence')) return this.statements;
    return this.near(fact).filter(({ formula }) => pin.of(formula) !== formula);
  }

  private keysOf(formula: Shared): string[] {
    const keys: string[] = [];
    const others: Shared[] = [];
    for (const node of nodesOf([formula], isBoolean)) {
      if (isBoolean(node)) continue;
      const fact = this.factOf(node);
      if (fact === undefined) others.push(node);
      else keys.push(factKey(fact));
    }
    return [...keys, ...this.workshop.predicatesIn(others)];
  }

  /** Under unique names, a ground atom depends on its own fact alone. */
  private factOf(node: Shared): Fact | undefined {
    const { algebra, definitions, roles } = this.workshop;
    if (!algebra.uniqueNames || node.kind !== 'at') return undefined;
    const { operand } = node;
    const isAtom =
      operand.kind === 'name'
        ? !definitions.has(operand.name.iri)
        : operand.kind === 'atLeast' &&
          operand.filler.kind === 'nominal' &&
          roles.meaningOf(operand.role).patches.length === 0;
    const fact = isAtom ? signedFactOf(formulaOf(node))?.fact : undefined;
    return fact && isAboutNames(fact) ? fact : undefined;
  }
}
