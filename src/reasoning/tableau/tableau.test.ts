import { describe, expect, it } from 'vitest';
import { subClassOf } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { some } from '../../model/concepts.ts';
import { entity } from '../../model/entities.ts';
import { PLAIN } from '../../model/vocabulary.ts';
import { axiomOf, axiomsOf, ontologyOf } from '../../testing/dl.ts';
import { negated, Tableau } from './tableau.ts';
import { stepBudget } from './testing/verdicts.ts';

/** `yes` or `no`, or why it is not known whether the text entails the goal. */
function entails(text: string, goal = '⊤ ⊑ ⊥'): string {
  const ontology = ontologyOf(text.replaceAll('; ', '\n'));
  const tableau = new Tableau(ontology.axioms, ontology);
  const outcome = tableau.solve([negated(tableau.literal(axiomOf(goal)))], stepBudget(2000));
  if (outcome.status === 'unknown') return outcome.reason;
  return outcome.status === 'unsat' ? 'yes' : (outcome.ignored.at(0)?.reason ?? 'no');
}

const DINNER = `beside(mary, bill) ∨ (∀beside.¬Smoker)(mary)
beside(mary, bill) → (¬beside(sue, bill) → Jealous(sue))
beside(mary, tom) ∧ Smoker(tom)`;
const INFINITE = 'A ⊑ ∃s.A ⊓ ∃r.{o}; funct s⁻; (A ⊓ ∀s⁻.⊥)(a)';
const TWO_ELEMENTS = '⊤ ⊑ {a} ⊔ {b}; ¬(A ⊑ ⊥) ∧ ¬(B ⊑ A)';
const MERGING = '(≤1 r)(a) ∧ r(a, b) ∧ r(a, c)';
const BYTES = (count: number): string =>
  `owl ClassAssertion(DataMinCardinality(${count} :p xsd:byte) :a)`;
const MANY = Array.from({ length: 40 }, (_, i) => `A${i}`).join(', ');

describe('entailment', () => {
  it.each([
    [DINNER, 'beside(sue, bill) ∨ Jealous(sue)', 'yes'],
    [DINNER, 'Jealous(sue)', 'no'],
    ['(Puli ⊑ Cat) ∨ (Puli ⊑ Dog); Cat ⊓ Dog ⊑ ⊥; (Puli ⊓ Cat)(i) ∧ Puli(j)', 'Cat(j)', 'yes'],
    ['Puli ⊑ Cat ⊔ Dog; Cat ⊓ Dog ⊑ ⊥; (Puli ⊓ Cat)(i) ∧ Puli(j)', 'Cat(j)', 'no'],
    ['role f ⊑ r; trans r; D ≡ C ⊓ (≤1 f) ⊓ ∃f.¬C', '¬C ⊓ ∃f⁻.D ⊓ ∀r⁻.∃f⁻.D ⊑ ⊥', 'yes'],
    [INFINITE, '⊤ ⊑ ⊥', 'no'],
    [INFINITE, '(≥6 r⁻)(o)', 'yes'],
    ['r(a, a) ∧ (∃r.∃r.A ⊓ ≤1 r)(a)', 'A(a)', 'yes'],
    ['', '(≥3 r) ⊓ (≤1 r.A) ⊓ (≤1 r.¬A) ⊑ ⊥', 'yes'],
    [TWO_ELEMENTS, '⊤ ⊑ ⊥', 'no'],
    [TWO_ELEMENTS, 'A(a) → B(b)', 'yes'],
    [MERGING, '⊤ ⊑ ⊥', 'yes'],
    [`option unique-names off; ${MERGING}`, '⊤ ⊑ ⊥', 'no'],
    [`option unique-names off; ${MERGING}`, 'b = c', 'yes'],
    ['A ≡ ¬A', '⊤ ⊑ ⊥', 'yes'],
    ['A ≡ ∀r.¬B; B ≡ ∀s.A ⊓ ¬C', '∃r.(∀s.∀r.⊥ ⊓ ¬C) ⊑ ¬A', 'yes'],
    ['role s ⊑ r; s(a, b); ¬r(a, b)', '⊤ ⊑ ⊥', 'yes'],
    ['trans r; r(a, b); r(b, c)', 'r(a, c)', 'yes'],
    ['funct r⁻; A ⊑ ∃r.(∃r⁻.B ⊓ ∃s.C)', 'A ⊑ B', 'yes'],
    [`disjoint ${MANY}`, 'A7 ⊑ ¬A39', 'yes'],
    [`disjoint ${MANY}`, 'A7 ⊑ ⊥', 'no'],
    ['(≥1000000000 r.A ⊓ ≤2000000000 r)(a)', '⊤ ⊑ ⊥', 'no'],
    ['(≥1000000000 r.A)(a)', '(≥999999999 r)(a)', 'yes'],
    ['A ⊑ ¬B', '(≥200 r.A) ⊓ (≥300 r.B) ⊑ ≥500 r', 'yes'],
    ['', '(≥20 r.A) ⊓ (≥30 r.B) ⊑ ≥31 r', 'no'],
    ['(≥9 r ⊓ ≤4 r.A ⊓ ≤5 r.¬A)(a)', '⊤ ⊑ ⊥', 'no'],
    ['(≥8 r ⊓ ≤3 r.A ⊓ ≤4 r.¬A)(a)', '⊤ ⊑ ⊥', 'yes'],
    ['(≥100 r ⊓ ≤50 r.A ⊓ ≤49 r.¬A)(a)', '⊤ ⊑ ⊥', 'yes'],
    ['(≥50 r ⊓ ∀r.({b} ⊔ {c}))(a)', '⊤ ⊑ ⊥', 'yes'],
    [BYTES(256), '⊤ ⊑ ⊥', 'no'],
    [BYTES(257), '⊤ ⊑ ⊥', 'yes'],
    [`${BYTES(129)}; owl DataPropertyRange(:p xsd:unsignedInt)`, '⊤ ⊑ ⊥', 'yes'],
    [
      'owl SubDataPropertyOf(:p :q); owl SubDataPropertyOf(:q :r)',
      'owl SubDataPropertyOf(:p :r)',
      'yes',
    ],
    ['owl SubDataPropertyOf(:p :q)', 'owl SubDataPropertyOf(:q :p)', 'no'],
    [
      'owl DataPropertyRange(:p xsd:int); owl DataPropertyRange(:q xsd:string)',
      'owl DisjointDataProperties(:p :q)',
      'yes',
    ],
    ['owl HasKey(:A (:r) ()); B ⊑ A', 'owl HasKey(:B (:r) (:p))', 'yes'],
    ['owl HasKey(:A (:r) (:p))', 'owl HasKey(:A (:r) ())', 'no'],
    [
      'owl DatatypeDefinition(:T xsd:nonNegativeInteger)',
      'owl DatatypeDefinition(:T xsd:integer)',
      'no',
    ],
    ['owl DataPropertyRange(:p :Colour); owl DataPropertyAssertion(:p :a "red")', '⊤ ⊑ ⊥', 'no'],
    ['trans r; (≤1 r)(a); r(a, b); r(a, c)', '⊤ ⊑ ⊥', 'yes'],
    ['trans r; (≤1 r)(a); r(a, b)', '⊤ ⊑ ⊥', 'no'],
  ])('of %j ⊨ %s is %s', (text, goal, answer) => expect(entails(text, goal)).toBe(answer));

  it.each([
    ['trans r; (≤1 r)(a); r(a, b); r(b, c)', 'r is transitive or has a transitive subrole'],
    ['trans r; role r ⊑ ¬s', 'r is transitive or has a transitive subrole'],
    ['owl SubObjectPropertyOf(ObjectPropertyChain(:r :s :r) :s)', 'irregular'],
    ['owl DataPropertyAssertion(:p :a "one"^^xsd:int)', '"one" cannot be read as a value of int'],
    [
      'owl DataPropertyRange(:p :T); owl DataPropertyAssertion(:p :a "x"); owl DataPropertyAssertion(:q :b "x"); owl DataPropertyRange(:q :U); owl SubClassOf(DataSomeValuesFrom(:q :T) owl:Nothing)',
      'neither built in nor defined',
    ],
  ])('from %j is unknown because: %s', (text, reason) => expect(entails(text)).toContain(reason));
});

describe('a tableau', () => {
  it('switches axioms by selectors, and names in a core only those that matter', () => {
    const tableau = new Tableau(axiomsOf('A(a)\nr(a, b)'));
    const selectors = ['A ⊑ ∀s.B', 'C ⊑ D', 'role r ⊑ s', '¬B(b)'].map((text) => {
      const selector = tableau.selector();
      tableau.add(axiomOf(text), selector);
      return selector;
    });
    const core = selectors.toSpliced(1, 1);
    expect(tableau.solve(selectors, new Budget())).toEqual({ status: 'unsat', core });
    for (const dropped of core.keys())
      expect(tableau.solve(core.toSpliced(dropped, 1), new Budget()).status).toBe('sat');
  });

  it('separates only the names of the question at hand', () => {
    const tableau = new Tableau(axiomsOf('⊤ ⊑ {a} ⊔ {b}'), { uniqueNames: true });
    const third = tableau.literal(axiomOf('A(c)'));
    expect(tableau.solve([third], new Budget())).toEqual({ status: 'unsat', core: [third] });
    expect(tableau.solve([], new Budget()).status).toBe('sat');
  });

  it('lists the axioms that count a transitive role', () => {
    const axioms = axiomsOf('trans r\nrole r ⊑ s\nA ⊑ ≤1 s\nA ⊑ ∃s.B');
    expect(new Tableau(axioms).illegalAxioms(new Budget()).map(({ axiom }) => axiom)).toEqual([
      axioms[2],
    ]);
  });

  it('gives a model with merged names together and a blocked element', () => {
    const outcome = new Tableau(axiomsOf('a = b\nB(a)\nB ⊑ ∃r.A\nA ⊑ ∃r.A')).solve(
      [],
      new Budget(),
    );
    const { elements = [], edges = [] } = outcome.status === 'sat' ? outcome.model.graph() : {};
    expect(elements.map(({ names }) => names.length)).toEqual([2, 0, 0]);
    expect(elements[2].continuesLike).toBe(elements[1].id);
    expect(edges).toHaveLength(2);
  });

  it('follows a chain of 20,000 elements without recursion', () => {
    const role = entity('ObjectProperty', `${PLAIN}r`);
    const classes = Array.from({ length: 20_001 }, (_, i) => entity('Class', `${PLAIN}A${i}`));
    const chain = classes.slice(1).map((next, i) => subClassOf(classes[i], some(role, next)));
    const tableau = new Tableau([...chain, ...axiomsOf('A20000 ⊑ B\n∃r.B ⊑ B')]);
    expect(tableau.solve([negated(tableau.literal(axiomOf('A0 ⊑ B')))], new Budget()).status).toBe(
      'unsat',
    );
  });

  it('says unknown when its budget is spent, and can be asked again', () => {
    const pigeons = Array.from({ length: 14 }, (_, i) => `{h${i}}`).join(' ⊔ ');
    const tableau = new Tableau(axiomsOf(`A ⊑ ∀r.(${pigeons})`));
    const hard = tableau.literal(axiomOf('(A ⊓ ≥15 r)(a)'));
    expect(tableau.solve([hard], stepBudget(20))).toEqual({
      status: 'unknown',
      reason: 'the work was cancelled',
    });
    expect(tableau.solve([negated(hard)], new Budget()).status).toBe('sat');
  });
});
