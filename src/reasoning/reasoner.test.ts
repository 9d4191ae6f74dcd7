import { describe, expect, it } from 'vitest';
import { subClassOf, type LogicalAxiom } from '../model/axioms.ts';
import { Budget } from '../model/budget.ts';
import { some, type Concept } from '../model/concepts.ts';
import { NOTHING, THING, type Class, type NamedIndividual } from '../model/entities.ts';
import { localName } from '../model/vocabulary.ts';
import { axiomOf, axiomsOf, shown } from '../testing/dl.ts';
import { hasKonclude, koncludeClassify } from '../testing/konclude.ts';
import { forSeeds, Random } from '../testing/random.ts';
import { Classification } from './classification.ts';
import { INCONSISTENCY, Reasoner } from './reasoner.ts';
import { entailsByTableau } from './testing/plain-tableau.ts';
import { RandomAxioms } from './testing/random-axioms.ts';
import { Tiers } from './tiers.ts';

const budget = new Budget();
const names = (entities: readonly { iri: string }[]): string[] =>
  entities.map(({ iri }) => localName(iri)).sort();

function randomCase(random: Random) {
  const make = new RandomAxioms(random, random.pick(['horn', 'full', 'full'] as const));
  const axioms = make.ontology();
  const uniqueNames = random.chance(0.3);
  const reasoner = new Reasoner(axioms, { uniqueNames, entities: make.classes });
  const entails = (goal: LogicalAxiom, from: readonly LogicalAxiom[] = axioms): boolean =>
    entailsByTableau(from, goal, uniqueNames, budget);
  return { make, axioms, reasoner, entails };
}

function isIn(individual: NamedIndividual, concept: Concept): LogicalAxiom {
  return { kind: 'ClassAssertion', concept, individual };
}

describe('against a plain tableau', () => {
  it('classifies alike', () => {
    forSeeds(300, (random) => {
      const { make, reasoner, entails } = randomCase(random);
      const { consistent, complete, taxonomy } = reasoner.classify(budget);
      expect([consistent, complete]).toEqual([!entails(INCONSISTENCY), true]);
      if (!consistent) return;
      const empty = make.classes.filter((named) => entails(subClassOf(named, NOTHING)));
      expect(names(taxonomy.unsatisfiable)).toEqual(names(empty));
      for (const sub of [THING, ...taxonomy.classes]) {
        const above = make.classes.filter((sup) => sup !== sub && entails(subClassOf(sub, sup)));
        expect(names(taxonomy.subsumers(sub))).toEqual(names(above));
      }
    });
  });

  it('classifies alike with models from guessed disjuncts', () => {
    forSeeds(400, (random) => {
      const { make, axioms } = randomCase(random);
      const tiers = new Tiers(axioms, false);
      if (!tiers.consistent(budget)) return;
      const [guessed, plain] = [1, Infinity].map((fewestToGuess) => {
        const classification = new Classification(tiers, make.classes, fewestToGuess);
        classification.findSubsumptions(budget);
        const taxonomy = classification.taxonomy();
        return [
          taxonomy.unsatisfiable,
          ...make.classes.map((named) => taxonomy.subsumers(named)),
        ].map(names);
      });
      expect(guessed).toEqual(plain);
    });
  });

  it('finds the same unsatisfiable classes and roles', () => {
    forSeeds(200, (random) => {
      const { make, reasoner, entails } = randomCase(random);
      const { consistent, classes, roles } = reasoner.unsatisfiable(budget);
      if (!consistent) return;
      const isEmpty = (concept: Concept): boolean => entails(subClassOf(concept, NOTHING));
      expect(names(classes)).toEqual(names(make.classes.filter(isEmpty)));
      expect(names(roles.filter(({ kind }) => kind === 'ObjectProperty'))).toEqual(
        names(reasoner.entities('ObjectProperty').filter((role) => isEmpty(some(role)))),
      );
    });
  });

  it('answers a run of questions of any kind alike', () => {
    forSeeds(300, (random) => {
      const { make, axioms, reasoner, entails } = randomCase(random);
      for (const goal of [...random.several(8, 8, () => make.axiom()), random.pick(axioms)]) {
        const { verdict } = reasoner.entails(goal, budget);
        // A role axiom asked of a role that chains lead to may be beyond OWL 2 DL.
        if (verdict !== 'unknown') expect(verdict === 'yes', shown([goal])[0]).toBe(entails(goal));
      }
    });
  });

  it('finds the same instances, types and places', () => {
    forSeeds(200, (random) => {
      const { make, reasoner, entails } = randomCase(random);
      if (entails(INCONSISTENCY)) return;
      const concept = make.concept(2, 'both');
      const individuals = reasoner.entities('NamedIndividual');
      for (const individual of individuals) {
        const types = make.classes.filter((named) => entails(isIn(individual, named)));
        expect(names(reasoner.types(individual, budget).classes)).toEqual(names(types));
      }
      expect(names(reasoner.instances(concept, budget).individuals)).toEqual(
        names(individuals.filter((individual) => entails(isIn(individual, concept)))),
      );
      const { satisfiable, equivalents, subclasses, superclasses } = reasoner.place(
        concept,
        budget,
      );
      expect(satisfiable).toBe(!entails(subClassOf(concept, NOTHING)));
      if (!satisfiable) return;
      const { classes } = reasoner.classify(budget).taxonomy;
      expect(names([...equivalents, ...superclasses])).toEqual(
        names(classes.filter((named) => entails(subClassOf(concept, named)))),
      );
      expect(names([...equivalents, ...subclasses])).toEqual(
        names(classes.filter((named) => entails(subClassOf(named, concept)))),
      );
    });
  });

  it('finds just the minimal entailing subsets, with and without a background', () => {
    forSeeds(150, (random) => {
      const { make, axioms: all } = randomCase(random);
      const axioms = random.shuffled(all).slice(0, 7);
      const goal = make.classes
        .flatMap((sub) => [NOTHING, ...make.classes].map((sup) => [sub, sup]))
        .filter(([sub, sup]) => sub !== sup)
        .map(([sub, sup]) => subClassOf(sub, sup))
        .find((inclusion) => entailsByTableau(axioms, inclusion, false, budget));
      if (goal === undefined) return;
      const fixed = axioms.filter(() => random.chance(0.2));
      const free = axioms.filter((axiom) => !fixed.includes(axiom));
      const minimal: number[] = [];
      const subsetOf = (mask: number) => free.filter((_, i) => mask & (1 << i));
      for (let mask = 0; mask < 1 << free.length; mask++) {
        if (minimal.some((known) => (known & mask) === known)) continue;
        if (entailsByTableau([...fixed, ...subsetOf(mask)], goal, false, budget))
          minimal.push(mask);
      }
      const background = (axiom: LogicalAxiom): boolean => fixed.includes(axiom);
      const found = new Reasoner(axioms).someJustifications(goal, budget, { background });
      expect(found.complete).toBe(true);
      expect(found.justifications.map(shown).sort()).toEqual(
        minimal.map(subsetOf).map(shown).sort(),
      );
    });
  });
});

describe.runIf(hasKonclude())('against Konclude', () => {
  it('classifies many unrelated EL ontologies alike', () => {
    const parts = Array.from({ length: 300 }, (_, seed) =>
      new RandomAxioms(new Random(seed), 'el', `o${seed}`).ontology(),
    );
    // A part that says something of everything would say it of all the other parts' classes too.
    const axioms = parts
      .filter((part) => !/⊤|Reflexive/.test(shown(part).join() + part.map(({ kind }) => kind)))
      .flat();
    const theirs = koncludeClassify(axioms, { timeout: 120 })!;
    const { taxonomy } = new Reasoner(axioms).classify(budget);
    const iris = (classes: Class[]) => classes.map(({ iri }) => iri);
    expect(iris(taxonomy.unsatisfiable).sort()).toEqual(theirs.unsatisfiable);
    expect(
      new Map(
        taxonomy.classes.map((named) => [named.iri, new Set(iris(taxonomy.subsumers(named)))]),
      ),
    ).toEqual(theirs.subsumers);
  });
});

describe('limits', () => {
  const axioms = axiomsOf('A ⊑ B; B ⊑ C; A ⊑ C');
  const rule = axiomOf(
    'owl DLSafeRule(Body(ClassAtom(:C Variable(:x))) Head(ClassAtom(:A Variable(:x))))',
  );

  it('stands by what follows, and by nothing else, when an import is missing', () => {
    const reasoner = new Reasoner(axioms, { gaps: ['an import is missing'] });
    expect(reasoner.entails(axiomOf('A ⊑ C'), budget).verdict).toBe('yes');
    expect(reasoner.entails(axiomOf('C ⊑ A'), budget)).toEqual({
      verdict: 'unknown',
      cause: 'incomplete',
      reason: 'an import is missing',
      ignored: [],
    });
    expect(reasoner.classify(budget)).toMatchObject({ consistent: null, complete: false });
  });

  it('names a rule as set aside', () => {
    const answer = new Reasoner([...axioms, axiomOf('A(a)'), rule]).consistent(budget);
    expect(answer).toMatchObject({ verdict: 'unknown', cause: 'incomplete', ignored: [rule] });
  });

  it('is sure of an inconsistency, whatever is missing', () => {
    const reasoner = new Reasoner([...axiomsOf('A(a); A ⊑ ⊥'), rule], { gaps: ['a gap'] });
    expect(reasoner.classify(budget)).toMatchObject({ consistent: false, complete: true });
  });

  it('tells a list that was cut short from one that just fits', () => {
    const explain = (limit: number) =>
      new Reasoner(axioms).someJustifications(axiomOf('A ⊑ C'), budget, { limit });
    expect(explain(1)).toMatchObject({ complete: false, limited: true });
    expect(explain(2)).toMatchObject({ complete: true });
  });

  it('claims nothing false when stopped at any point, and finishes when asked again', () => {
    forSeeds(40, (random) => {
      const { make, axioms: drawn } = randomCase(random);
      const create = () => new Reasoner(drawn, { entities: make.classes });
      const whole = create().classify(budget).taxonomy;
      const reasoner = create();
      for (let patience = 0; ; patience++) {
        let looks = 0;
        const stopped = reasoner.classify(new Budget({ isCancelled: () => looks++ >= patience }));
        for (const sub of stopped.taxonomy.classes)
          for (const sup of stopped.taxonomy.subsumers(sub))
            expect(whole.subsumes(sup, sub)).toBe(true);
        if (stopped.limited) continue;
        expect(stopped.taxonomy.subsumptionCount).toBe(whole.subsumptionCount);
        return;
      }
    });
  });
});

describe('the taxonomy', () => {
  const text = 'A ≡ B; C ⊑ A ⊓ D; D ⊑ E; C ⊑ E; F ⊑ ⊥; ⊤ ⊑ T';
  const { taxonomy } = new Reasoner(axiomsOf(text)).classify(budget);
  const named = (name: string): Class =>
    taxonomy.classes.find(({ iri }) => localName(iri) === name)!;

  it('has direct parents with their equivalents, and no indirect ones', () => {
    expect(names(taxonomy.parents(named('C')))).toEqual(['A', 'B', 'D']);
    expect(names(taxonomy.equivalents(named('A')))).toEqual(['B']);
    expect(names(taxonomy.children(named('T')))).toEqual(['A', 'B', 'E']);
    expect(names(taxonomy.equivalents(THING))).toEqual(['T']);
    expect(names(taxonomy.unsatisfiable)).toEqual(['F']);
    expect(taxonomy.subsumptionCount).toBe(12);
  });
});

it.each([
  '(@b C ⊔ @b (C ⊓ D))(a)',
  '(∃r.({b} ⊓ C) ⊔ ∃s.({b} ⊓ C))(a)',
  '(¬∀r.(¬{b} ⊔ ¬C))(a)',
  'A(a); A ⊓ @b ¬C ⊑ ⊥',
])('finds what %s says of another individual', (text) => {
  expect(new Reasoner(axiomsOf(text)).entails(axiomOf('C(b)'), budget).verdict).toBe('yes');
});
