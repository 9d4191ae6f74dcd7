import { printerOf } from '../../formats/dl/printer.ts';
import { isAssertion, isFormula, type LogicalAxiom } from '../../model/axioms.ts';
import type { Effect } from '../../model/definitions.ts';
import { EntityMap } from '../../model/entities.ts';
import { Refusal } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { signedFactOf, type Fact, type SignedFact } from '../../model/pin/facts.ts';
import { terminologyOf, type Terminology } from '../../model/pin/terminology.ts';
import type { Term } from '../../model/shapes.ts';
import { forEachEntity } from '../../model/traversal.ts';
import { axiomsOfSteps, type ChangeRequest, type Step } from '../operator.ts';

/** An effect, read as the fact that it sets. */
export interface Write extends SignedFact {
  readonly effect: LogicalAxiom;
  readonly condition?: LogicalAxiom;
}

/** How a reason cites a write: with its condition, as an implication. */
export function causeOf({ condition, effect }: Effect): LogicalAxiom {
  return condition ? { kind: 'Implies', left: condition, right: effect } : effect;
}

/** Unique names say nothing of a blank node, which may be any individual. */
export function isAboutNames(fact: Fact): boolean {
  const individuals = fact.kind === 'edge' ? [fact.subject, fact.object] : [fact.subject];
  return individuals.every(({ kind }) => kind === 'NamedIndividual');
}

const CULPRITS_QUOTED = 5;

/** A sequence of steps on an ontology. Refuses one that no exact update can make. */
export class Update {
  readonly ontology: Ontology;
  readonly terminology: Terminology;
  /** In each step the additions come first, so that a deletion of the same fact wins. */
  readonly steps: readonly (readonly Write[])[];
  /** The effects and conditions, whose names the ontology may lack. */
  readonly axioms: readonly LogicalAxiom[];

  /** The updated names, and those that are defined through them. */
  private readonly changing = new EntityMap<true>();

  constructor({ ontology, by, steps = [by.map((effect) => ({ effect }))] }: ChangeRequest) {
    this.ontology = ontology;
    this.terminology = ontology.derived(terminologyOfOntology);
    this.axioms = axiomsOfSteps(steps);
    this.steps = steps.map((step) => this.writesOf(step));
    for (const { fact } of this.steps.flat()) this.changing.set(fact.name, true);
    for (const [iri, { axiom }] of this.terminology.definitions)
      if (this.bearsOn(axiom)) this.changing.set({ kind: 'Class', iri }, true);
    this.requireUntouchedConstraints();
  }

  /** Does it mention an updated name, directly or through definitions? */
  bearsOn(term: Term): boolean {
    let isMentioned = false;
    forEachEntity(term, (entity) => (isMentioned ||= this.changing.get(entity) === true));
    return isMentioned;
  }

  print(axiom: LogicalAxiom): string {
    return printerOf(this.ontology, { also: this.axioms }).axiom(axiom);
  }

  cannotKeep(axioms: readonly LogicalAxiom[], remedy: string): Refusal {
    const message = `exact update cannot keep this axiom true: ${this.print(axioms[0])}`;
    const culprits = axioms.slice(0, CULPRITS_QUOTED).map((axiom) => [axiom]);
    return new Refusal('unsupported', message, remedy, culprits);
  }

  private writesOf(step: Step): Write[] {
    const writes = step.flatMap(({ condition, effect }) => {
      if (condition !== undefined && !isAboutIndividuals(condition)) {
        const message = `a condition holds only assertions: ${this.print(condition)}`;
        throw new Refusal('unsupported', message, 'Ask about named individuals', [[condition]]);
      }
      const literals = effect.kind === 'And' ? effect.operands : [effect];
      return literals.map((each) => ({ ...this.literalOf(each), effect: each, condition }));
    });
    return writes.sort((left, right) => Number(right.holds) - Number(left.holds));
  }

  private literalOf(effect: LogicalAxiom): SignedFact {
    const literal = signedFactOf(effect);
    if (literal === undefined) {
      throw new Refusal(
        'unsupported',
        `an update holds only literals: ${this.print(effect)}`,
        'Write each effect as A(a), r(a, b) or the negation of one',
        [[effect]],
      );
    }
    if (!isAboutNames(literal.fact)) {
      const message = `an update is about named individuals: ${this.print(effect)}`;
      throw new Refusal('unsupported', message, 'Give the blank node a name', [[effect]]);
    }
    const { name } = literal.fact;
    const definition = name.kind === 'Class' && this.terminology.definitions.get(name.iri);
    if (!definition) return literal;
    const printed = printerOf(this.ontology).entity(name);
    throw new Refusal(
      'unsupported',
      `${printed} is defined; update the names in its definition`,
      'A defined name follows its definition after each step',
      [[effect, definition.axiom]],
    );
  }

  private requireUntouchedConstraints(): void {
    const { constraints, facts } = this.terminology;
    const touched = [...constraints, ...facts.filter((fact) => !isAboutIndividuals(fact))].filter(
      (axiom) => this.bearsOn(axiom),
    );
    if (touched.length === 0) return;
    throw this.cannotKeep(
      touched,
      'Use a DL-Lite operator such as naive, careful or winslett, or write an action that says what else may change',
    );
  }
}

function terminologyOfOntology({ axioms }: Ontology): Terminology {
  return terminologyOf(axioms);
}

/** Is it an assertion, or a formula that holds nothing else? */
export function isAboutIndividuals(axiom: LogicalAxiom): boolean {
  if (!isFormula(axiom)) return isAssertion(axiom);
  if (axiom.kind === 'Not') return isAboutIndividuals(axiom.operand);
  return ('operands' in axiom ? axiom.operands : [axiom.left, axiom.right]).every(
    isAboutIndividuals,
  );
}
