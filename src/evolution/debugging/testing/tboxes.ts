import type { LogicalAxiom } from '../../../model/axioms.ts';
import { shown } from '../../../testing/dl.ts';
import type { Random } from '../../../testing/random.ts';
import { CLASSES, ROLES } from './oracle.ts';

export const DECLARATIONS = `concept ${CLASSES.join(', ')}\nrole r, s\n`;

/** Makes lines of `.dl` over a few names. Each TBox has its own taste, so that dense plain ones occur too. */
export class LineMaker {
  private readonly classes: readonly string[];
  private readonly roleShare: number;
  private readonly richShare: number;

  constructor(private readonly random: Random) {
    this.classes = CLASSES.slice(0, random.between(3, CLASSES.length));
    this.roleShare = random.pick([0, 0.2, 0.5]);
    this.richShare = random.pick([0, 0.15, 0.4]);
  }

  /** Axioms of OWL 2 QL. */
  lines(least: number, most: number): string[] {
    const { random } = this;
    return random.several(least, most, () => {
      if (random.chance(this.roleShare / 2)) return this.roleAxiom();
      return random.chance(this.richShare) ? this.compound() : this.inclusion();
    });
  }

  inclusion(): string {
    return `${this.basic()} ⊑ ${this.random.chance(0.22) ? '¬' : ''}${this.basic()}`;
  }

  roleAxiom(): string {
    const [one, other] = [this.role(), this.role()];
    const trait = this.random.pick(['Reflexive', 'Irreflexive']);
    return this.random.pick([
      `role ${one} ⊑ ${other}`,
      `role ${one} ⊑ ${other}`,
      `role ${one} ⊑ ${other}`,
      `role ${one} ≡ ${other}`,
      `role ${one} ⊑ ¬${other}`,
      `owl ${trait}ObjectProperty(:${one[0]})`,
    ]);
  }

  /** An axiom that goes beyond OWL 2 QL. */
  expressive(): string {
    const [one, two, three] = [this.name(), this.name(), this.name()];
    const role = this.role();
    return this.random.pick([
      `${one} ⊑ ∀${role}.${two}`,
      `${one} ⊑ ∀${role}.¬${two}`,
      `${one} ⊑ ∃${role}.${two} ⊓ ${three}`,
      `${one} ≡ ${two} ⊓ ∃${role}.${three}`,
      `${one} ⊓ ${two} ⊑ ${three}`,
      `${one} ⊑ ${two} ⊔ ${three}`,
      `${one} ⊑ ≥2 ${role}`,
      `funct ${role}`,
      `${one}(a)`,
      `${role[0]}(a, b)`,
    ]);
  }

  private compound(): string {
    const [one, two, three] = [this.basic(), this.basic(), this.basic()];
    return this.random.pick([
      `${one} ≡ ${two}`,
      `${one} ≡ ${two}`,
      `${one} ⊑ ${two} ⊓ ${three}`,
      `${one} ⊑ ${two} ⊓ ¬${three}`,
      `${one} ⊔ ${two} ⊑ ${three}`,
      `${one} ⊑ ∃${this.role()}.${this.name()}`,
      `${one} ⊑ ∃${this.role()}.${this.name()}`,
      `disjoint ${this.random.shuffled(CLASSES).slice(0, this.random.between(3, 4)).join(', ')}`,
      this.random.pick([`⊤ ⊑ ${one}`, `⊤ ⊑ ${one}`, `⊤ ⊑ ¬${one}`, `${one} ⊑ ⊥`]),
    ]);
  }

  private basic(): string {
    return this.random.chance(this.roleShare) ? `∃${this.role()}` : this.name();
  }

  private name(): string {
    return this.random.pick(this.classes);
  }

  private role(): string {
    return this.random.pick(ROLES);
  }
}

export function documentWith(lines: readonly string[]): string {
  return DECLARATIONS + lines.join('\n');
}

/** Sets of axioms in a form that compares whatever their order. */
export function shownSets(sets: readonly (readonly LogicalAxiom[])[]): string[] {
  return sets.map((set) => shown(set).join(', ')).sort();
}

/** `count` diamonds in a row from `B0` up, whose top `B0` denies: 2 to that power MIPS. */
export function diamonds(count: number): string {
  const rungs = Array.from({ length: count }, (_, i) =>
    ['L', 'R'].map((side) => `B${i} ⊑ ${side}${i}; ${side}${i} ⊑ B${i + 1}`).join('\n'),
  );
  return `${rungs.join('\n')}\nB0 ⊑ ¬B${count}`;
}
