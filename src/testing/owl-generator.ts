import type { Annotation, Axiom } from '../model/axioms.ts';
import { statement, type Content, type Statement } from '../model/document.ts';
import { entity, literal, NOTHING, THING, type EntityKind } from '../model/entities.ts';
import { termKey } from '../model/identity.ts';
import { NO_SCRIPT } from '../model/script.ts';
import {
  build,
  SHAPES,
  type Field,
  type FieldValue,
  type Sort,
  type Term,
} from '../model/shapes.ts';
import { signatureOf } from '../model/traversal.ts';
import { RDFS_COMMENT, RDFS_LABEL, XSD, type Iri } from '../model/vocabulary.ts';
import { AXIOM_KEYWORDS, compoundAt, PLACES, type CompoundKind } from '../formats/grammar.ts';
import type { Random } from './random.ts';

const BASE = 'http://example.org/random';
const KINDS = Object.keys(SHAPES) as CompoundKind[];
const AXIOM_KINDS: CompoundKind[] = [...AXIOM_KEYWORDS.values(), 'SubPropertyChainOf'];

function iris(stem: string, awkward: string, number: number): Iri[] {
  const plain = [1, 2, 3, 4].map((index) => `${BASE}#${stem}${index}`);
  const obo = `http://purl.obolibrary.org/obo/EX_000000${number}`;
  return [...plain, `${BASE}#${awkward}`, `${BASE}/other?x=1&y=2#${stem}.x`, obo];
}

const NAMES: Record<EntityKind, readonly Iri[]> = {
  Class: [...iris('Class', 'Crème', 1), `${BASE}#3D(model)`, THING.iri, NOTHING.iri],
  ObjectProperty: iris('role', 'some', 2),
  DataProperty: iris('attribute', 'größe', 3),
  AnnotationProperty: [...iris('note', 'Annotations', 4), RDFS_LABEL, RDFS_COMMENT],
  NamedIndividual: iris('item', '東京', 5),
  Datatype: [`${XSD}integer`, `${XSD}string`, `${XSD}decimal`, `${BASE}#Code`],
};

const STRINGS = [
  'plain',
  'two words',
  '',
  ' padded ',
  'a "quoted" \\ back\\n',
  'first\nsecond\n\nClass: third',
  'tab\t<b>&amp;</b> ]]>',
  'crème 🌳 ! {x="y"} [z], # w',
  'mail@example',
];

/** Random terms of every sort, made from the model's table of shapes. */
export class OwlGenerator {
  constructor(private readonly random: Random) {}

  statement(): Statement {
    const axiom = this.compound(this.random.pick(AXIOM_KINDS), 2) as Axiom;
    return statement(axiom, this.random.chance(0.3) ? this.annotations(1) : []);
  }

  annotations(depth: number): Annotation[] {
    return this.random.several(1, 2, () => this.compound('Annotation', depth) as Annotation);
  }

  private compound(kind: CompoundKind, depth: number): Term {
    const fields: readonly Field[] = SHAPES[kind];
    return build(
      kind,
      fields.map((field) => this.field(kind, field, depth)),
    );
  }

  private field(kind: CompoundKind, { name, sort, arity }: Field, depth: number): FieldValue {
    const { random } = this;
    if (sort === 'count') return random.below(4);
    if (name === 'builtIn') return 'http://www.w3.org/2003/11/swrlb#greaterThan';
    if (name === 'facet')
      return XSD + random.pick(['minInclusive', 'maxExclusive', 'length', 'pattern']);
    if (sort === 'annotation') return depth > 0 && random.chance(0.2) ? this.annotations(0) : [];
    if (kind === 'DatatypeDefinition' && sort === 'datatype')
      return entity('Datatype', `${BASE}#Code`);
    if (arity === 'one') return this.term(sort, depth);
    const least = name === 'operands' || name === 'chain' ? 2 : name === 'attributes' ? 0 : 1;
    return this.distinct(
      sort,
      depth,
      kind === 'InverseObjectProperties' ? 2 : random.between(least, 3),
    );
  }

  private distinct(sort: Sort, depth: number, count: number): Term[] {
    const terms = new Map<string, Term>();
    while (terms.size < count) {
      const term = this.term(sort, depth);
      terms.set(termKey(term), term);
    }
    return [...terms.values()];
  }

  private term(sort: Sort, depth: number): Term {
    const { random } = this;
    switch (sort) {
      case 'literal':
        return this.literal();
      case 'dataArgument':
      case 'individualArgument':
        if (random.chance(0.7))
          return { kind: 'Variable', iri: `urn:swrl:var#${random.pick(['x', 'y'])}` };
        return sort === 'dataArgument' ? this.literal() : this.entity('NamedIndividual');
      case 'individual':
        return random.chance(0.1) ? this.blank() : this.entity('NamedIndividual');
      case 'entity':
        return this.entity(random.pick(['Class', 'ObjectProperty', 'NamedIndividual']));
      case 'annotationValue':
        return random.chance(0.8) ? this.literal() : this.term('annotationSubject', depth);
      case 'annotationSubject':
        return random.chance(0.05) ? this.blank() : this.term('iriReference', depth);
      case 'iriReference':
        return {
          kind: 'Iri',
          iri: random.pick(NAMES[random.pick(['Class', 'ObjectProperty'] as const)]),
        };
      default:
        return this.nameOrCompound(sort, depth);
    }
  }

  private nameOrCompound(sort: Sort, depth: number): Term {
    const kinds = KINDS.filter((kind) => compoundAt(sort, kind) !== undefined);
    const named = PLACES[sort].entity;
    const nests = kinds.length > 0 && depth > 0 && this.random.chance(sort === 'role' ? 0.15 : 0.4);
    if (named !== undefined && !nests) return this.entity(named);
    return this.compound(this.random.pick(kinds), depth - 1);
  }

  private entity(kind: EntityKind): Term {
    return entity(kind, this.random.pick(NAMES[kind]));
  }

  private blank(): Term {
    return { kind: 'AnonymousIndividual', id: `node${this.random.below(3)}` };
  }

  private literal(): Term {
    const { random } = this;
    if (random.chance(0.6))
      return literal(random.pick(STRINGS), undefined, random.pick(['', '', 'en', 'pt-BR']));
    const [lexical, datatype] = random.pick([
      ['42', 'integer'],
      ['-007', 'integer'],
      ['1.50', 'decimal'],
      ['1e3', 'float'],
      ['true', 'boolean'],
      ['2001-02-03T04:05:06Z', 'dateTime'],
    ]);
    return literal(lexical, XSD + datatype);
  }
}

/** An ontology that draws on all of OWL 2 and SWRL, with awkward names and strings. Every entity is declared. */
export function randomContent(random: Random, { statements: most = 25 } = {}): Content {
  const generator = new OwlGenerator(random);
  const annotations = random.chance(0.5) ? generator.annotations(0) : [];
  const stated = random.several(1, most, () => generator.statement());
  const terms = [...annotations, ...stated.flatMap((each) => [each.axiom, ...each.annotations])];
  const declarations = signatureOf(terms)
    .filter(({ iri }) => !iri.startsWith('http://www.w3.org/'))
    .map((each) => statement({ kind: 'Declaration', entity: each }));
  return {
    header: {
      iri: BASE,
      versionIri: random.chance(0.3) ? `${BASE}/1.0` : undefined,
      imports: random.chance(0.2) ? ['http://example.org/imported'] : [],
      annotations,
      prefixes: new Map(random.chance(0.7) ? [[random.pick(['', 'ex']), `${BASE}#`]] : []),
    },
    statements: [...declarations, ...stated],
    unmapped: [],
    script: NO_SCRIPT,
  };
}
