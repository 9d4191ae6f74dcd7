import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Concept } from '../../model/concepts.ts';
import { BOTTOM_ATTRIBUTE, BOTTOM_ROLE, type Class } from '../../model/entities.ts';
import { Unsupported } from '../datatypes/data-ranges.ts';
import { IntList } from '../sat/int-list.ts';
import { Absorption } from './absorption.ts';
import {
  BOTTOM,
  complement,
  isComplement,
  Kind,
  TOP,
  type ConceptId,
  type IndividualId,
} from './concept-table.ts';
import { acyclicDefinitions } from './definitions.ts';
import { Paths } from './paths.ts';
import { isStructural, roleStatementsOf, type RolePair } from './role-axioms.ts';
import type { Chain, RoleId } from './role-box.ts';
import { Rules } from './rules.ts';
import { isUniversal, Translation, type Inclusion } from './translation.ts';

/** An axiom that plays no part in the answers. */
export interface SetAside {
  readonly axiom: LogicalAxiom;
  /** Why, in words that can follow "because". */
  readonly reason: string;
  /** It breaks a rule of the logic, rather than going beyond this reasoner. */
  readonly illegal: boolean;
}

export function setAside(axiom: LogicalAxiom, { message, illegal }: Unsupported): SetAside {
  return { axiom, reason: message, illegal };
}

/** Named members of `concept` that share a value of each role are the same. */
export interface Key {
  readonly concept: ConceptId;
  readonly roles: readonly RoleId[];
}

export interface Abbreviation {
  readonly name: Class;
  readonly body: Concept;
}

/** A longer disjointness gives each class a binary code instead of stating every pair. */
const LONGEST_PAIRWISE = 24;

/** The axioms in the form in which the search uses them: a role box, rules, and formulas. */
export class Knowledge {
  readonly translation = new Translation();
  readonly concepts = this.translation.concepts;
  readonly roles = this.translation.roles;
  readonly rules = new Rules();
  readonly paths = new Paths(this.concepts, this.roles);
  readonly keys: Key[] = [];
  /** The formulas that always hold. */
  readonly formulas = new IntList<ConceptId>();
  /** The individuals that they and the rules mention. */
  readonly names = new Set<IndividualId>();
  readonly ignored: SetAside[] = [];
  /** Axioms that are used, but that a model with `DOUBT` might break. */
  readonly dubious: SetAside[] = [];

  private readonly absorption = new Absorption(this.concepts, this.roles, this.rules);
  private readonly inclusions: Inclusion[] = [];
  private absorbed = 0;
  /** The definitions that are unfolded lazily. */
  private readonly unfolded = new Map<ConceptId, ConceptId>();
  private readonly expected = new IntList<ConceptId>();
  private readonly visited = new Set<ConceptId>();

  /** Takes all the structural axioms; the others are added afterwards. */
  constructor(
    structure: readonly LogicalAxiom[],
    readonly uniqueNames: boolean,
    budget: Budget,
  ) {
    const chains: (Chain & { axiom: LogicalAxiom })[] = [];
    const redefinitions = structure.filter((axiom) => {
      budget.tick();
      this.attempt(axiom, () => {
        const chain = this.addInclusions(axiom);
        if (chain !== undefined) chains.push({ ...chain, axiom });
      });
      if (axiom.kind !== 'DatatypeDefinition') return false;
      return !this.translation.ranges.define(axiom.datatype.iri, axiom.range);
    });
    for (const { axiom } of this.roles.setChains(chains)) {
      const reason = 'the role chain makes the role hierarchy irregular';
      this.ignored.push({ axiom, reason, illegal: true });
    }
    for (const axiom of structure)
      this.attempt(axiom, () => this.addConstraints(axiom, redefinitions.includes(axiom)));
    for (const empty of [BOTTOM_ROLE, BOTTOM_ATTRIBUTE]) {
      const nonEmpty = this.concepts.atLeast(1, this.roles.idOf(empty), TOP);
      this.inclusions.push([nonEmpty, BOTTOM]);
    }
  }

  /** Grows whenever a graph that was built earlier might lack something. */
  get revision(): number {
    return this.rules.size + Number(this.translation.hasNominals);
  }

  /** Adds an axiom that is not structural, to hold while the formula `guard` does. */
  add(axiom: LogicalAxiom, guard = TOP): void {
    this.attempt(axiom, () => {
      if (isStructural(axiom)) throw new Unsupported('a role axiom cannot be switched', true);
      const inclusions = guard === TOP ? this.inclusionsOf(axiom) : undefined;
      if (inclusions === undefined)
        this.assert(this.concepts.or([complement(guard), this.translation.formula(axiom)]));
      for (const inclusion of inclusions ?? []) this.inclusions.push(inclusion);
    });
  }

  /** `axiom` is what gets set aside, if the body is unsupported. */
  abbreviate({ name, body }: Abbreviation, axiom: LogicalAxiom): void {
    this.attempt(axiom, () => this.concepts.abbreviate(name, this.translation.concept(body)));
  }

  /** Notes that a search may demand the concept. */
  expect(concept: ConceptId): void {
    this.expected.push(concept);
  }

  /** Turns into rules whatever has been added or expected since the last call. */
  absorb(budget: Budget): void {
    const { absorption, inclusions, expected } = this;
    if (this.rules.size === 0) this.unfoldDefinitions();
    for (; this.absorbed < inclusions.length; this.absorbed++) {
      budget.tick();
      const [sub, sup] = inclusions[this.absorbed];
      if (this.unfolded.get(sub) !== sup && this.unfolded.get(sup) !== sub)
        absorption.absorbInclusion(sub, sup, TOP);
      this.absorbWithin(complement(sub));
      this.absorbWithin(sup);
    }
    while (expected.length > 0) {
      budget.tick();
      this.absorbWithin(expected.pop());
    }
  }

  private unfoldDefinitions(): void {
    for (const [atom, definition] of acyclicDefinitions(this.concepts, this.inclusions))
      if (this.absorption.unfoldLazily(atom, definition)) this.unfolded.set(atom, definition);
  }

  /** Absorbs every inclusion that a search could switch on from within the concept. */
  private absorbWithin(root: ConceptId): void {
    const pending = [root];
    for (let concept = pending.pop(); concept !== undefined; concept = pending.pop()) {
      const { kind, count, operand, operands } = this.concepts.entry(concept);
      if (kind === Kind.Atom || this.visited.has(concept)) continue;
      this.visited.add(concept);
      for (const part of [operand, ...operands])
        pending.push(isComplement(concept) ? complement(part) : part);
      if (isComplement(concept) && count > 1) pending.push(operand);
      if (this.concepts.is(Kind.Everywhere, concept)) this.absorption.absorb(operand, concept);
    }
  }

  private assert(formula: ConceptId): void {
    this.expect(formula);
    this.formulas.push(formula);
  }

  /** Runs a step on an axiom, which is set aside if the step finds it unsupported. */
  private attempt(axiom: LogicalAxiom, step: () => void): void {
    const { mentioned, doubts } = this.translation;
    doubts.length = 0;
    if (mentioned.size > 0) mentioned.clear();
    try {
      step();
      if (doubts.length > 0) this.dubious.push(setAside(axiom, doubts[0]));
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.ignored.push(setAside(axiom, error));
    }
    for (const individual of mentioned) {
      if (!this.names.has(individual)) this.formulas.push(this.concepts.mention(individual));
      this.names.add(individual);
    }
  }

  private inclusionsOf(axiom: LogicalAxiom): Inclusion[] | undefined {
    if (axiom.kind !== 'DisjointClasses' || axiom.operands.length <= LONGEST_PAIRWISE)
      return this.translation.inclusions(axiom);
    const operands = this.translation.all(axiom.operands);
    const digits = Array.from(operands.length.toString(2), () => this.concepts.freshAtom());
    const codeOf = (index: number): ConceptId[] =>
      digits.map((digit, place) => ((index >> place) & 1 ? digit : complement(digit)));
    return operands.map((operand, index) => [operand, this.concepts.and(codeOf(index))]);
  }

  /** Adds the role inclusions that an axiom states, and returns its chain. */
  private addInclusions(axiom: LogicalAxiom): Chain | undefined {
    const { roles } = this;
    const { inclusions = [], chain } = roleStatementsOf(axiom) ?? {};
    const proper = inclusions.filter(([, sup]) => !isUniversal(sup));
    const steps = chain === undefined || isUniversal(chain.role) ? [] : chain.steps;
    if ([...proper.map(([sub]) => sub), ...steps].some(isUniversal))
      throw new Unsupported('the universal role cannot be included in another');
    for (const [sub, sup] of proper) roles.include(roles.idOf(sub), roles.idOf(sup));
    if (chain === undefined || steps.length === 0) return undefined;
    return { steps: steps.map((step) => roles.idOf(step)), role: roles.idOf(chain.role) };
  }

  /** Adds what can be read only once the role hierarchy and the datatypes are known. */
  private addConstraints(axiom: LogicalAxiom, isRedefinition: boolean): void {
    const { translation } = this;
    const simple = (pair: RolePair): RoleId[] => pair.map((role) => translation.simpleRole(role));
    for (const [first, second] of roleStatementsOf(axiom)?.disjoint?.map(simple) ?? [])
      this.roles.separate(first, second);
    if (axiom.kind === 'HasKey') {
      const concept = translation.concept(axiom.concept);
      const roles = [...axiom.roles, ...axiom.attributes].map((role) => this.keyRole(role));
      this.expect(concept);
      this.expect(complement(concept));
      this.keys.push({ concept, roles });
    } else if (axiom.kind === 'DatatypeDefinition') {
      const defined = translation.ranges.valuesOf(axiom.datatype);
      if (isRedefinition && !defined.equals(translation.ranges.valuesOf(axiom.range)))
        this.assert(BOTTOM);
    }
  }

  private keyRole(role: RolePair[number]): RoleId {
    const id = this.roles.idOf(role);
    if (!isUniversal(role) && this.roles.pathRulesOf(id) === undefined) return id;
    throw new Unsupported('a key on a transitive, chained or universal role is not supported');
  }
}
