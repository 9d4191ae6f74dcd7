// Contraction and revision by type semantics. Each task starts from an ontology that is parsed and
// whose names are listed; building the graph and checking the data are part of the time.
import { TYPE_OPERATORS } from '../../src/evolution/types/operators.ts';
import { schemaOf } from '../../src/evolution/types/schema.ts';
import type { ChangeRequest, Outcome } from '../../src/evolution/operator.ts';
import { printerOf } from '../../src/formats/dl/printer.ts';
import { Budget } from '../../src/model/budget.ts';
import { Ontology } from '../../src/model/ontology.ts';
import { counted } from '../../src/operations/report.ts';
import { conflictsOf } from '../../src/reasoning/dl-lite/abox/conflicts.ts';
import { axiomsOf, documentOf } from '../../src/testing/dl.ts';
import { Random } from '../../src/testing/random.ts';
import { timed, type Row, type Suite } from '../measure.ts';

const CLASSES = 50_000;
const ROLES = 200;
const DISJOINTNESSES = 2_000;
const ASSERTIONS = 200_000;
const DEEPEST = 15;

/** A class tree, in which a tenth of the classes have a second parent. */
class Taxonomy {
  readonly parents = [-1];
  readonly depths = [0];
  readonly children: number[][] = [[]];
  readonly sizes: number[];
  /** Siblings that are disjoint. */
  readonly rivals: [number, number][] = [];

  constructor(private readonly random: Random) {
    while (this.parents.length < CLASSES) {
      const parent = random.below(this.parents.length);
      if (this.depths[parent] === DEEPEST) continue;
      this.children[parent].push(this.parents.push(parent) - 1);
      this.depths.push(this.depths[parent] + 1);
      this.children.push([]);
    }
    this.sizes = this.parents.map(() => 1);
    for (let i = CLASSES - 1; i > 0; i--) this.sizes[this.parents[i]] += this.sizes[i];
    for (const [first, second] of this.children)
      if (second !== undefined && this.rivals.length < DISJOINTNESSES)
        this.rivals.push([first, second]);
  }

  lines(): string[] {
    const paired = new Set(this.rivals.flat());
    const lines = this.rivals.map(([first, second]) => `C${first} ⊑ ¬C${second}`);
    for (let i = 1; i < CLASSES; i++) {
      lines.push(`C${i} ⊑ C${this.parents[i]}`);
      const uncles = this.children[this.parents[this.parents[i]]] ?? [];
      const uncle = uncles.find((each) => each !== this.parents[i] && !paired.has(each));
      if (uncle !== undefined && this.random.chance(0.14)) lines.push(`C${i} ⊑ C${uncle}`);
    }
    return lines;
  }

  below(start: number): number {
    let node = start;
    while (this.children[node].length > 0 && this.random.chance(0.8))
      node = this.random.pick(this.children[node]);
    return node;
  }

  ancestor(start: number, depth: number): number {
    let node = start;
    while (this.depths[node] > depth) node = this.parents[node];
    return node;
  }
}

function generate(): {
  taxonomy: Taxonomy;
  core: string;
  hierarchy: string;
  data: string;
  types: number[];
} {
  const random = new Random(4);
  const taxonomy = new Taxonomy(random);
  const ends = Array.from({ length: ROLES }, () => [random.below(200), random.below(200)]);
  const hierarchy: string[] = [];
  for (let role = ROLES / 4; role < ROLES; role++) {
    const parent = random.below(role);
    ends[role] = ends[parent].map((end) => taxonomy.children[end].at(0) ?? end);
    hierarchy.push(`role r${role} ⊑ r${parent}`);
  }
  const domains = ends.map(
    ([domain, range], role) => `∃r${role} ⊑ C${domain}\n∃r${role}⁻ ⊑ C${range}`,
  );
  const types: number[] = [];
  const data: string[] = [];
  while (data.length < ASSERTIONS) {
    const role = random.below(ROLES);
    const first = types.push(...ends[role].map((end) => taxonomy.below(end))) - 2;
    const [subject, object] = [first, first + 1];
    data.push(
      `C${types[subject]}(i${subject})`,
      `C${types[object]}(i${object})`,
      `r${role}(i${subject}, i${object})`,
    );
  }
  const core = [...taxonomy.lines(), ...domains].join('\n');
  return {
    taxonomy,
    core,
    hierarchy: hierarchy.join('\n'),
    data: data.slice(0, ASSERTIONS).join('\n'),
    types,
  };
}

function listNames(ontology: Ontology): void {
  printerOf(ontology).axiom(ontology.axioms[0]);
}

async function measure(
  name: string,
  atMost: number,
  text: string,
  id: string,
  request: Pick<ChangeRequest, 'verb' | 'alternatives'> & { by: string },
  prepare = listNames,
): Promise<Row> {
  const ontology = new Ontology([{ document: documentOf(text), role: 'edited' }]);
  const by = axiomsOf(request.by);
  const run = (): Outcome | undefined =>
    TYPE_OPERATORS.find((operator) => operator.id === id)?.run(
      { ...request, ontology, by },
      new Budget(),
    );
  prepare(ontology);
  globalThis.gc?.();
  const { milliseconds, result } = await timed(run);
  const { change, lost } = result?.proposals[0] ?? {};
  const figures = [
    `−${change?.removed.length} +${change?.added.length}`,
    `${lost?.count.toLocaleString('en')} lost`,
    counted(result?.proposals.length ?? 0, 'alternative'),
  ];
  return { name, value: milliseconds, unit: 'ms', atMost, note: figures.join(', ') };
}

const suite: Suite = async function* () {
  const { taxonomy, core, hierarchy, data, types } = generate();
  const whole = [core, hierarchy, data].join('\n');
  const deep = taxonomy.depths.lastIndexOf(DEEPEST);
  const contraction = { verb: 'contract', by: `C${deep} ⊑ C0`, alternatives: 10 } as const;
  yield await measure('contract one axiom, with 10 alternatives', 200, whole, 'types', contraction);
  yield {
    name: 'peak memory of that process',
    value: process.resourceUsage().maxRSS / 1024,
    unit: 'MB',
    atMost: 500,
  };
  yield await measure(
    'the same, once the graph is built',
    200,
    whole,
    'types',
    contraction,
    (ontology) => {
      listNames(ontology);
      schemaOf(ontology);
    },
  );

  const distance = (node: number): number =>
    taxonomy.sizes[node] < 5_000 ? Infinity : taxonomy.sizes[node];
  const large = taxonomy.sizes.reduce(
    (best, _, node) => (distance(node) < distance(best) ? node : best),
    0,
  );
  yield await measure(
    `revise so that ${counted(taxonomy.sizes[large], 'class', 'classes')} become empty`,
    3_000,
    whole,
    'types',
    {
      verb: 'revise',
      by: `C${large} ⊑ ¬C0`,
    },
  );

  const rivalOf = new Map(
    taxonomy.rivals.flatMap(
      ([one, other]) =>
        [
          [one, other],
          [other, one],
        ] as const,
    ),
  );
  const denials = types.flatMap((type, i) => {
    const rival = rivalOf.get(taxonomy.ancestor(type, 4));
    return rival === undefined ? [] : [`C${rival}(i${i})`];
  });
  const revision = { verb: 'revise', by: denials.slice(0, 100).join('\n') } as const;
  yield await measure('ABox revision by 100 assertions', 300, whole, 'types', revision);
  yield await measure(
    'the same, once the ABox is known to be consistent',
    300,
    whole,
    'types',
    revision,
    (ontology) => {
      listNames(ontology);
      conflictsOf(ontology, new Budget());
    },
  );

  const toldTypes = taxonomy.rivals
    .slice(100, 200)
    .map((pair) => pair.map((node) => taxonomy.below(node)));
  const clashing = Array.from({ length: 1_000 }, (_, i) =>
    toldTypes[i % 100].map((node) => `C${node}(x${i})`),
  );
  const by = clashing.flat().join('\n');
  const name = '1,000 clashing individuals of 100 told types';
  yield await measure(`instances: ${name}`, 5_000, `${core}\n${data}`, 'instances', {
    verb: 'contract',
    by,
  });
  yield await measure(`instances-least: ${name}`, 5_000, whole, 'instances-least', {
    verb: 'contract',
    by,
  });

  const chain = Array.from({ length: CLASSES - 1 }, (_, i) => `C${i} ⊑ C${i + 1}`).join('\n');
  yield await measure('contract the middle link of a 50,000-class chain', 1_000, chain, 'types', {
    verb: 'contract',
    by: 'C25000 ⊑ C25001',
  });
};

export default suite;
