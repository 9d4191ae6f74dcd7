import {
  complement,
  isComplement,
  Kind,
  TOP,
  type ConceptId,
  type ConceptTable,
} from './concept-table.ts';
import { inverseOf, type RoleBox, type RoleId } from './role-box.ts';
import type { Rules } from './rules.ts';

/** An atom that the rules put on every element of a concept. */
interface Trigger {
  readonly atom: ConceptId;
  /** The rules put it on nothing else, so it can stand for the concept. */
  readonly exact: boolean;
}

const NO_TRIGGER: Trigger = { atom: TOP, exact: false };

/**
 * Turns inclusions into rules that fire only where their premises hold, so that a Horn inclusion
 * needs no choice, and most others need one at a few nodes rather than at all.
 */
export class Absorption {
  private readonly triggers = new Map<ConceptId, Trigger>();
  private readonly triggerable = new Map<ConceptId, boolean>();
  private readonly lazy = new Set<ConceptId>();
  private readonly pairs = new Map<string, ConceptId>();

  constructor(
    private readonly concepts: ConceptTable,
    private readonly roles: RoleBox,
    private readonly rules: Rules,
  ) {}

  /**
   * Unfolds `atom ≡ definition` lazily both ways, if recognising the definition would take a choice
   * at each node. That choice is then made at individuals only, whose classes callers read. Returns
   * whether it did. To be called before anything is absorbed, with definitions in acyclic order.
   */
  unfoldLazily(atom: ConceptId, definition: ConceptId): boolean {
    const { concepts, rules } = this;
    if (this.isHorn(definition)) return false;
    this.lazy.add(atom);
    if (rules.individualMarker === TOP) rules.individualMarker = concepts.freshAtom();
    this.addRule([atom], definition, TOP);
    this.addRule([complement(atom)], complement(definition), TOP);
    this.absorbInclusion(definition, concepts.or([complement(rules.individualMarker), atom]), TOP);
    return true;
  }

  /** While `guard` holds, every element is in the concept. */
  absorb(concept: ConceptId, guard: ConceptId): void {
    for (const conjunct of this.concepts.conjunctsOf(concept))
      this.absorbClause(this.concepts.disjunctsOf(conjunct), guard);
  }

  /** While `guard` holds, `sub ⊑ sup`. */
  absorbInclusion(sub: ConceptId, sup: ConceptId, guard: ConceptId): void {
    const { concepts } = this;
    for (const premise of concepts.disjunctsOf(sub)) {
      for (const conclusion of concepts.conjunctsOf(sup)) {
        if (this.isPremise(premise) && this.needsNoChoice(conclusion))
          this.addRule([premise], conclusion, guard);
        else this.absorb(concepts.or([complement(premise), conclusion]), guard);
      }
    }
  }

  /** Is it an atom that is in the label of each of its elements? */
  private isPremise(concept: ConceptId): boolean {
    return this.concepts.is(Kind.Atom, concept) && !this.lazy.has(concept);
  }

  /** Would its trigger be exact? */
  private isHorn(concept: ConceptId): boolean {
    const { kind, count, operand, operands } = this.concepts.entry(concept);
    if (kind === Kind.And)
      return operands.every((part) => this.isHorn(isComplement(concept) ? complement(part) : part));
    if (isComplement(concept)) return false;
    if (kind === Kind.AtLeast) return count === 1 && this.isHorn(operand);
    return kind === Kind.Top || kind === Kind.Nominal || this.isPremise(concept);
  }

  /** `A ⊑ ¬B` is left to a rule on both atoms, which keeps `¬B` out of the labels. */
  private needsNoChoice(conclusion: ConceptId): boolean {
    return !isComplement(conclusion) || this.concepts.entry(conclusion).kind === Kind.AtLeast;
  }

  private absorbClause(disjuncts: readonly ConceptId[], guard: ConceptId): void {
    const { concepts } = this;
    if (this.absorbIntoRole(disjuncts, guard)) return;
    const atoms = disjuncts.map(complement).filter((each) => this.isPremise(each));
    const others = disjuncts.filter((each) => !this.isPremise(complement(each)));
    const isSettled = others.length === 1 && atoms.length > 0 && this.needsNoChoice(others[0]);
    if (isSettled) {
      this.addRule(atoms, others[0], guard);
      return;
    }
    const remaining = others.filter((disjunct) => {
      const { atom, exact } = this.triggerOf(complement(disjunct));
      if (atom !== TOP) atoms.push(atom);
      return !exact;
    });
    if (atoms.length > 0 || !this.distribute(remaining, guard))
      this.addRule(atoms, concepts.or(remaining), guard);
  }

  /** Takes a range, a domain, or a bound that matters only where there are edges. */
  private absorbIntoRole(disjuncts: readonly ConceptId[], guard: ConceptId): boolean {
    const { concepts } = this;
    const isUpperBound = (each: ConceptId): boolean => concepts.is(Kind.AtLeast, complement(each));
    if (disjuncts.length === 1 && isUpperBound(disjuncts[0])) {
      const { count, role, operand } = concepts.entry(disjuncts[0]);
      if (count === 1) this.addDomain(inverseOf(role), complement(operand), guard);
      else this.addDomain(role, disjuncts[0], guard);
      return true;
    }
    const bounds = disjuncts.filter((each) => this.triggerCouldExist(complement(each)));
    if (bounds.length !== 1 || !isUpperBound(bounds[0])) return false;
    const { count, role, operand } = concepts.entry(bounds[0]);
    if (count > 1 || operand !== TOP) return false;
    this.addDomain(role, concepts.or(disjuncts.filter((each) => each !== bounds[0])), guard);
    return true;
  }

  /** `C ⊔ (¬A ⊓ D)` has no trigger, but one of `C ⊔ ¬A` and `C ⊔ D` has. */
  private distribute(disjuncts: readonly ConceptId[], guard: ConceptId): boolean {
    const { concepts } = this;
    const conjunctions = disjuncts.filter((each) => concepts.is(Kind.And, each));
    if (conjunctions.length !== 1) return false;
    const rest = disjuncts.filter((each) => each !== conjunctions[0]);
    const conjuncts = concepts.conjunctsOf(conjunctions[0]);
    const triggered = conjuncts.filter((each) => this.triggerCouldExist(complement(each)));
    if (triggered.length === 0) return false;
    for (const conjunct of triggered) this.absorb(concepts.or([...rest, conjunct]), guard);
    const untriggered = concepts.and(conjuncts.filter((each) => !triggered.includes(each)));
    this.addRule([], concepts.or([...rest, untriggered]), guard);
    return true;
  }

  private triggerCouldExist(concept: ConceptId): boolean {
    const { kind, operands } = this.concepts.entry(concept);
    if (kind !== Kind.And)
      return !isComplement(concept) && TRIGGERING_KINDS.has(kind) && !this.lazy.has(concept);
    const could =
      this.triggerable.get(concept) ??
      (isComplement(concept)
        ? operands.every((operand) => this.triggerCouldExist(complement(operand)))
        : operands.some((operand) => this.triggerCouldExist(operand)));
    this.triggerable.set(concept, could);
    return could;
  }

  private triggerOf(concept: ConceptId): Trigger {
    let trigger = this.triggers.get(concept);
    if (trigger === undefined) {
      trigger = this.triggerCouldExist(concept) ? this.makeTrigger(concept) : NO_TRIGGER;
      this.triggers.set(concept, trigger);
    }
    return trigger;
  }

  private makeTrigger(concept: ConceptId): Trigger {
    const { concepts } = this;
    const { kind, count, role, operand, operands, individual } = concepts.entry(concept);
    if (kind === Kind.Atom) return { atom: concept, exact: true };
    if (kind === Kind.And && !isComplement(concept)) {
      const parts = operands.map((part) => this.triggerOf(part));
      const atoms = parts.map(({ atom }) => atom).filter((atom) => atom !== TOP);
      return { atom: this.jointAtom(atoms), exact: parts.every(({ exact }) => exact) };
    }
    if (kind === Kind.Self || (kind === Kind.AtLeast && count > 1))
      return { atom: this.triggerOf(concepts.atLeast(1, role, operand)).atom, exact: false };

    const atom = concepts.freshAtom();
    if (kind === Kind.Nominal) {
      this.rules.mark(individual, atom);
      return { atom, exact: true };
    }
    if (kind === Kind.And) {
      const parts = operands.map((part) => this.triggerOf(complement(part)));
      for (const part of parts) this.addRule([part.atom], atom, TOP);
      return { atom, exact: parts.every(({ exact }) => exact) };
    }
    const filler = this.triggerOf(operand);
    if (filler.atom === TOP) this.addDomain(role, atom, TOP);
    else this.addRule([filler.atom], concepts.only(inverseOf(role), atom), TOP);
    return { atom, exact: filler.exact || operand === TOP };
  }

  /** An atom for the conjunction of some atoms. */
  private jointAtom(atoms: readonly ConceptId[]): ConceptId {
    return atoms.reduce((first, second) => {
      const key = `${first},${second}`;
      let joint = this.pairs.get(key);
      if (joint === undefined) {
        joint = this.concepts.freshAtom();
        this.pairs.set(key, joint);
        this.addRule([first, second], joint, TOP);
      }
      return joint;
    });
  }

  private addRule(premises: readonly ConceptId[], conclusion: ConceptId, guard: ConceptId): void {
    if (conclusion === TOP) return;
    const [first = TOP, ...rest] = new Set(premises);
    const second = rest.length === 0 ? TOP : this.jointAtom(rest);
    this.rules.add({ on: 'concepts', first, second, guard, conclusion });
  }

  private addDomain(role: RoleId, domain: ConceptId, guard: ConceptId): void {
    if (this.roles.firstSteps(role).length === 1) {
      this.rules.add({ on: 'edge', role, guard, conclusion: domain });
      return;
    }
    // A path may begin with some other role's edge, so the domain is sent back from its far end.
    const conclusion = this.concepts.only(inverseOf(role), domain);
    for (const step of this.roles.firstSteps(inverseOf(role)))
      this.rules.add({ on: 'edge', role: step, guard, conclusion });
  }
}

const TRIGGERING_KINDS: ReadonlySet<Kind> = new Set([
  Kind.Atom,
  Kind.Nominal,
  Kind.AtLeast,
  Kind.Self,
]);
