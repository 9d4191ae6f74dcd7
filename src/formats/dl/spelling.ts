export const SPELLINGS = ['symbols', 'ascii', 'manchester'] as const;
export type Spelling = (typeof SPELLINGS)[number];

/** Each sign in symbols, ASCII and Manchester, followed by any other form that is read. */
const SIGNS = {
  top: ['⊤', 'top', 'owl:Thing'],
  bottom: ['⊥', 'bottom', 'owl:Nothing'],
  not: ['¬', 'not', 'not'],
  intersection: ['⊓', 'and', 'and'],
  union: ['⊔', 'or', 'or'],
  some: ['∃', 'exists', 'some'],
  only: ['∀', 'forall', 'only'],
  min: ['≥', 'atleast', 'min'],
  max: ['≤', 'atmost', 'max'],
  inverse: ['⁻', '^-', 'inverse'],
  inclusion: ['⊑', '<=', 'SubClassOf'],
  equivalence: ['≡', '==', 'EquivalentTo'],
  roleInclusion: ['⊑', '<=', 'SubPropertyOf', 'SubClassOf'],
  chain: ['∘', 'o', 'o'],
  different: ['≠', '!=', '!='],
  and: ['∧', 'and', 'and', '&&'],
  or: ['∨', 'or', 'or', '||'],
  implies: ['→', '->', '->'],
  iff: ['↔', '<->', '<->'],
  next: ['○', 'next', 'next', '◯'],
  eventually: ['◇', 'eventually', 'eventually', '◊', '⋄'],
  always: ['□', 'always', 'always', '◻'],
  infinity: ['∞', 'inf', 'inf'],
  interleaving: ['∥', 'interleave', 'interleave', '‖'],
} as const satisfies Record<string, readonly string[]>;

export type Sign = keyof typeof SIGNS;

export function spell(sign: Sign, spelling: Spelling): string {
  return SIGNS[sign][SPELLINGS.indexOf(spelling)];
}

export function formsOf(sign: Sign): readonly string[] {
  return SIGNS[sign];
}

/** The spelling that a text mostly uses, judged by its first inclusions and equivalences. */
export function spellingOf(text: string, otherwise: Spelling = 'symbols'): Spelling {
  const sample = text.slice(0, 20_000).replace(/#.*/g, '');
  const counts = SPELLINGS.map((spelling) =>
    (['inclusion', 'equivalence'] as const).reduce(
      (sum, sign) => sum + sample.split(spell(sign, spelling)).length - 1,
      0,
    ),
  );
  const most = Math.max(...counts);
  return most === 0 ? otherwise : SPELLINGS[counts.indexOf(most)];
}

/** The operator words. An entity with such a name is written with its prefix, as in `:next`. */
export const RESERVED: ReadonlySet<string> = new Set(
  [
    'top bottom not and or exists forall atleast atmost true false',
    'some only min max exactly value Self inverse SubClassOf EquivalentTo DisjointWith',
    'next eventually always until inf throughout somerun allruns EX AX EF AF EG AG',
  ].flatMap((words) => words.split(' ')),
);

/** Facets by their sign or word, with their local names in XML Schema (in RDF for `langRange`). */
export const FACETS: ReadonlyMap<string, string> = new Map([
  ['>=', 'minInclusive'],
  ['>', 'minExclusive'],
  ['<=', 'maxInclusive'],
  ['<', 'maxExclusive'],
  ['≥', 'minInclusive'],
  ['≤', 'maxInclusive'],
  ...['length', 'minLength', 'maxLength', 'pattern', 'langRange'].map(
    (word) => [word, word] as const,
  ),
]);
