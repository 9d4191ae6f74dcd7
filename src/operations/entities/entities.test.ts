import { describe, expect, it } from 'vitest';
import { readText } from '../../formats/load.ts';
import { saveDocument } from '../../formats/save.ts';
import { Budget } from '../../model/budget.ts';
import type { Document } from '../../model/document.ts';
import type { Class, Entity } from '../../model/entities.ts';
import { Ontology } from '../../model/ontology.ts';
import { localName, RDFS_LABEL } from '../../model/vocabulary.ts';
import { documentOf, ontologyOf } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { LiveDocument } from '../editing/live-document.ts';
import { openFiles } from '../open.ts';
import { annotationOf, labelAnnotation } from './annotations.ts';
import type { FileEdits } from './file-edits.ts';
import { list, type Listing } from './listing.ts';
import { newName } from './new-names.ts';
import { reannotation, renamedIri, renaming } from './renaming.ts';
import { entitiesOf, LISTED_KINDS, searchEntities } from './search.ts';
import { creation, deletion, move } from './structure.ts';

function named(ontology: Ontology, name: string): Entity {
  return entitiesOf(ontology, LISTED_KINDS).find(({ iri }) => localName(iri) === name)!;
}

class Files {
  readonly lives: LiveDocument[];
  readonly liveOf = (file: number): LiveDocument => this.lives[file];

  constructor(readonly ontology: Ontology) {
    this.lives = ontology.files.map((_, file) => new LiveDocument(ontology, file));
  }

  /** The texts after the edits. */
  after(edits: FileEdits): string[] {
    edits.forEach((edit, file) =>
      Array.isArray(edit) ? this.lives[file].type(edit) : this.lives[file].apply(edit),
    );
    return this.lives.map(({ text }) => text);
  }
}

function edited(
  text: string,
  edit: (ontology: Ontology, find: (name: string) => Entity) => FileEdits,
): string {
  const ontology = ontologyOf(text);
  return new Files(ontology).after(edit(ontology, (name) => named(ontology, name)))[0];
}

function rows(ontology: Ontology, listing: Partial<Listing> = {}): string[] {
  const whole: Listing = {
    of: 'classes',
    inferred: false,
    search: '',
    open: entitiesOf(ontology, LISTED_KINDS),
    ...listing,
  };
  return list(ontology, whole, new Budget()).nodes.map(
    ({ entity, depth }) => '-'.repeat(depth) + localName(entity.iri),
  );
}

describe('trees', () => {
  it('put a defined class under its named conjuncts, and open a cycle once', () => {
    const ontology = ontologyOf('B ⊑ A; C ≡ B ⊓ ∃r; C ⊑ A; X ⊑ Y; Y ⊑ X');
    expect(rows(ontology)).toEqual(['A', '-B', '--C', '-C', 'Y', '-X', '--Y']);
  });

  it('show every class, whatever cycles there are and however the text is edited', () => {
    forSeeds(100, (random) => {
      const line = (): string => `C${random.below(6)} ⊑ C${random.below(6)}\n`;
      const { ontology, lives } = new Files(ontologyOf(random.several(1, 8, line).join('')));
      for (let i = 0; i < 4; i++) {
        rows(ontology);
        const at = 8 * random.below(lives[0].text.length / 8);
        lives[0].type([{ start: at, end: at + 8, text: line() }]);
        const shown = new Set(rows(ontology).map((row) => row.replace(/^-+/, '')));
        expect(shown).toEqual(new Set(lives[0].text.match(/C\d/g)));
      }
    });
  });

  it('show what is inferred', () => {
    const ontology = ontologyOf(
      'A ⊑ ∃r; ∃r ⊑ B; U ⊑ A ⊓ ¬B; role r ⊑ s; role p ≡ r⁻; role q ≡ s⁻; A(a); B(b); C(c)',
    );
    const open = [
      ...entitiesOf(ontology, LISTED_KINDS),
      { kind: 'Class', iri: 'http://www.w3.org/2002/07/owl#Nothing' } as const,
    ];
    expect(rows(ontology, { inferred: true, open })).toEqual(['Nothing', '-U', 'B', '-A', 'C']);
    expect(rows(ontology, { of: 'properties', inferred: true })).toEqual(['q', '-p', 's', '-r']);
    const within = named(ontology, 'B') as Class;
    expect(rows(ontology, { of: 'individuals', inferred: true, within })).toEqual(['a', 'b']);
  });
});

it('searches names, words, labels and identifiers, whatever the case and the accents', () => {
  const ontology = ontologyOf(`concept TomatoTopping, Topping, Tôpper, GO_0007049, Rooftop
    label GO_0007049 "cell cycle"; label Rooftop "Dach"@de`);
  const found = (query: string): string[] =>
    searchEntities(ontology, LISTED_KINDS, query).map(({ iri }) => localName(iri));
  expect(found('top')).toEqual(['Tôpper', 'Topping', 'TomatoTopping', 'Rooftop']);
  for (const query of ['cycle cell', 'GO:0007049', '7049'])
    expect(found(query)).toEqual(['GO_0007049']);
  expect([found('dach'), found('tomatotop')]).toEqual([['Rooftop'], ['TomatoTopping']]);
});

describe('a new entity', () => {
  it.each([
    ['SeaBird ⊑ Bird', 'Class', 'king penguin', 'KingPenguin'],
    ['SeaBird ⊑ Bird', 'ObjectProperty', 'feeds on', 'feedsOn'],
    ['sea_bird ⊑ bird', 'Class', 'king penguin', 'king_penguin'],
    ['Z_0009 ⊑ Z_0002; label Z_0009 "gull"; label Z_0010 "gone"', 'Class', 'tern', 'Z_0011'],
  ] as const)('beside %s is named alike', (text, kind, typed, expected) => {
    expect(localName(newName(ontologyOf(text), kind, typed).iri)).toBe(expected);
  });

  it('gets a label where the others have one, and no name that is taken', () => {
    const text = 'concept Z_001\nlabel Z_001 "bird"@en\n';
    const add = (name: string): string =>
      edited(text, (ontology, find) => creation(ontology, 'Class', name, find('Z_001')).edits.all);
    expect(add('sea bird')).toBe(`${text}Z_002 ⊑ Z_001\nlabel Z_002 "sea bird"@en\n`);
    expect(() => add('bird')).toThrow('There is already an entity "bird"');
  });
});

describe('moving', () => {
  const moved = (text: string, from?: string, to?: string): string =>
    edited(
      text,
      (ontology, find) =>
        move(ontology, find('A'), from ? find(from) : undefined, to ? find(to) : undefined).all,
    );

  it('replaces the parent in its line', () => {
    expect(moved('A ⊑ B  # why\nC ⊑ B\n', 'B', 'C')).toBe('A ⊑ C  # why\nC ⊑ B\n');
    expect(moved('A ⊑ B ⊓ ∃r\nC ⊑ B\n', 'B', 'C')).toBe('A ⊑ ∃r\nA ⊑ C\nC ⊑ B\n');
  });

  it('loses no entity with the last axiom that mentions it', () => {
    expect(moved('A ⊑ B\n', 'B')).toBe('concept A, B\n');
  });

  it('makes no cycle, and leaves a definition alone', () => {
    expect(() => moved('B ⊑ A; C ⊑ B', undefined, 'C')).toThrow('A cannot go under C');
    expect(() => moved('A ≡ B ⊓ ∃r; concept C', 'B', 'C')).toThrow('by a definition');
  });
});

it('deletes an entity, and keeps what can be kept', () => {
  const text = 'A ⊑ P\nB ⊑ A\nA(a)\ndisjoint A, X, Y\nlabel A "a"\nP ⊑ ¬Y\n';
  const left = edited(text, (ontology, find) => deletion(ontology, find('A')).all);
  expect(left.trim().split('\n').sort()).toEqual(['B ⊑ P', 'P ⊑ ¬Y', 'P(a)', 'X ⊑ ¬Y']);
});

describe('renaming', () => {
  const OWL = `Prefix(:=<http://zoo#>)
Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)
Ontology(
SubClassOf(Annotation(rdfs:seeAlso :Bird) :Gull :Animal)
SubClassOf(:Bird :Animal)
AnnotationAssertion(rdfs:label :Bird "a bird")
AnnotationAssertion(rdfs:seeAlso :Gull :Bird)
)
`;

  it('follows into annotations, questions and other files', async () => {
    const main: Document = await readText('zoo.ofn', OWL, 'functional');
    const script =
      "Tern <= Bird  # Bird\nchange c { :Bird <= Flies }\n? entails Tern <= 'a bird'\n";
    const { ontology } = await openFiles([
      { document: main },
      { name: 'more.dl', bytes: new TextEncoder().encode(script) },
    ]);
    const files = new Files(ontology);
    const iri = renamedIri(ontology, 'http://zoo#Bird', 'Fowl');
    const texts = files.after(renaming(ontology, files.liveOf, 'http://zoo#Bird', iri));
    expect(texts[1]).toBe(
      'Tern <= Fowl  # Bird\nchange c { :Fowl <= Flies }\n? entails Tern <= Fowl\n',
    );
    const { document, edit } = files.lives[0].toSave();
    const { bytes } = await saveDocument(document, edit);
    expect(new TextDecoder().decode(bytes)).toBe(OWL.replaceAll(':Bird', ':Fowl'));
  });

  it('follows into labels, `owl` lines and expected answers of a .dl file', () => {
    const text = `A(tux)\nlabel tux "Tux"\nB('Tux')\nowl AnnotationAssertion(rdfs:seeAlso :A :tux)\n? instances A expect {tux}`;
    const files = new Files(ontologyOf(text));
    const { iri } = named(files.ontology, 'tux');
    const edits = renaming(
      files.ontology,
      files.liveOf,
      iri,
      renamedIri(files.ontology, iri, 'pingu'),
    );
    expect(files.after(edits)).toEqual([text.replaceAll('tux', 'pingu')]);
  });

  it('refuses a name that is taken, is no name, or is used in a trusted file', () => {
    const files = new Files(
      new Ontology([
        { document: documentOf('A ⊑ B'), role: 'edited' },
        { document: documentOf('B ⊑ C', 'top.dl'), role: 'trusted' },
      ]),
    );
    const { iri } = named(files.ontology, 'B');
    expect(() => renamedIri(files.ontology, iri, 'A')).toThrow('already an entity');
    expect(() => renamedIri(files.ontology, iri, 'two words')).toThrow('cannot be a name');
    expect(() => renaming(files.ontology, files.liveOf, iri, `${iri}2`)).toThrow(
      'top.dl, which is trusted',
    );
  });

  it('changes a label wherever it is quoted', () => {
    const text = `'gull' ⊑ B\nlabel Z_001 "gull"@en\n? satisfiable 'gull'\n`;
    const files = new Files(ontologyOf(text));
    const { iri } = named(files.ontology, 'Z_001');
    const axiom = annotationOf(iri, { property: RDFS_LABEL, text: 'mew', language: 'en' });
    const edits = reannotation(
      files.ontology,
      files.liveOf,
      labelAnnotation(files.ontology, iri)!,
      axiom,
    );
    expect(files.after(edits)).toEqual([text.replaceAll('gull', 'mew')]);
  });
});
