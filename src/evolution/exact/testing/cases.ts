import type { LogicalAxiom } from '../../../model/axioms.ts';
import { Budget } from '../../../model/budget.ts';
import { changedAxioms } from '../../../model/change.ts';
import { inverse, not } from '../../../model/concepts.ts';
import { entity } from '../../../model/entities.ts';
import { PLAIN } from '../../../model/vocabulary.ts';
import { CLASSES, Generator, NAMES } from '../../../reasoning/tableau/testing/generator.ts';
import { axiomOf, axiomsOf, ontologyOf, show } from '../../../testing/dl.ts';
import type { Random } from '../../../testing/random.ts';
import type { Outcome, Step } from '../../operator.ts';
import { exactUpdate } from '../operators.ts';
import { isAboutIndividuals } from '../update.ts';
import type { Settings } from '../workshop.ts';
import { randomWorld, type World } from './oracle.ts';

export const VARIANTS = ['exact', 'exact-abbrev', 'exact-roles', 'exact-ghost'] as const;

export interface Case {
  readonly axioms: readonly LogicalAxiom[];
  readonly steps: readonly Step[];
  readonly uniqueNames: boolean;
}

export interface Drawn extends Case {
  /** A model of the axioms. */
  readonly model: World;
  readonly formula: () => LogicalAxiom;
}

const ROLES = ['r', 's'].map((name) => entity('ObjectProperty', PLAIN + name));
const DEFINITIONS = ['C ≡ A ⊓ ∃r.B', 'C ≡ ∀r⁻.(A ⊔ ¬B)', 'C ≡ ¬A ⊔ ≤1 s.B'].map(axiomOf);

/** A consistent ABox, perhaps with a definition of `C`, and up to four effects in one or more steps. */
export function randomCase(
  random: Random,
  { uniqueNames = random.chance(0.5), conditional = random.chance(0.5) } = {},
): Drawn {
  const generator = new Generator(random, { formulas: true, transitivity: false, sroiq: false });
  const definitions = random.chance(0.3) ? [random.pick(DEFINITIONS)] : [];
  const literal = (): LogicalAxiom => randomLiteral(random, definitions.length > 0 ? 2 : 3);
  const formula = (): LogicalAxiom => {
    if (random.chance(0.15)) return literal();
    if (random.chance(0.25))
      return { kind: random.pick(['Iff', 'Implies'] as const), left: literal(), right: literal() };
    const drawn = generator.formula(1);
    // The notation has no place for `owl DifferentIndividuals(a b c)` inside a formula.
    return isAboutIndividuals(drawn) && !show(drawn).includes('owl ') ? drawn : formula();
  };
  const model = randomWorld(random, uniqueNames).under(definitions);
  const facts = random
    .several(1, 5, formula)
    .map((operand): LogicalAxiom => (model.holds(operand) ? operand : { kind: 'Not', operand }));
  const steps: Step[number][][] = [[]];
  for (const effect of random.several(1, 4, literal)) {
    const condition = conditional && random.chance(0.6) ? formula() : undefined;
    if (random.chance(0.3)) steps.push([]);
    steps[steps.length - 1].push({ effect, condition });
  }
  return { axioms: [...definitions, ...facts], steps, uniqueNames, model, formula };
}

function randomLiteral(random: Random, classCount: number): LogicalAxiom {
  const [subject, object, holds] = [random.pick(NAMES), random.pick(NAMES), random.chance(0.5)];
  if (random.chance(0.55)) {
    const name = CLASSES[random.below(classCount)];
    return { kind: 'ClassAssertion', concept: holds ? name : not(name), individual: subject };
  }
  const role = random.chance(0.75) ? ROLES[0] : ROLES[1];
  const kind = holds ? 'ObjectPropertyAssertion' : 'NegativeObjectPropertyAssertion';
  return { kind, role: random.chance(0.2) ? inverse(role) : role, subject, object };
}

export function textOf({ axioms, uniqueNames }: Omit<Case, 'steps'>): string {
  return [`option unique-names ${uniqueNames ? 'on' : 'off'}`, ...axioms.map(show)].join('\n');
}

export interface Updated {
  readonly outcome: Outcome;
  /** Printed and read back. */
  readonly result: LogicalAxiom[];
}

export function updated(given: Case, settings: Settings): Updated {
  const ontology = ontologyOf(textOf(given));
  const request = { verb: 'update', ontology, by: [], steps: given.steps } as const;
  const outcome = exactUpdate(request, settings, new Budget());
  const after = changedAxioms(ontology.axioms, outcome.proposals[0].change);
  return { outcome, result: axiomsOf(after.map(show).join('\n')) };
}
