import { isAssertion, subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { AddedAxiom } from '../../model/change.ts';
import { and, not, type Concept } from '../../model/concepts.ts';
import { NOTHING } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import { conjunctsOf, partsOf } from '../../reasoning/dl-lite/parts.ts';
import type { ChangeRequest } from '../operator.ts';
import { bitsOf, closureUnder, contains, EMPTY, type Clause, type Mask } from './clauses.ts';
import { hasNoModel, nearestTypeReason, requireCoreLogic, requireNoneKept } from './instances.ts';
import { MOST_LOST_LISTED, MOST_WITNESSES, type Proposals } from './proposals.ts';
import { requested } from './requests.ts';
import { isAtomic, sidesOf } from './rules.ts';
import type { Schema } from './schema.ts';
import { dataOf, maximal, toldIn, type Told } from './told.ts';
import { WitnessWords } from './witness-words.ts';
import { partOf } from './write-back.ts';

const MOST_CONCEPTS = 16;

/** `body ⊑ head`, where the head may be `⊥`. */
interface Implication {
  readonly body: readonly Concept[];
  readonly head: Concept;
}

/** The Horn inclusions that say just what a part of an axiom says, if there are such. */
function implicationsOf(part: LogicalAxiom): Implication[] | undefined {
  const apart = (one: Concept, other: Concept): Implication => ({
    body: [one, other].flatMap(conjunctsOf),
    head: NOTHING,
  });
  const sides = sidesOf(part);
  let found: Implication[] | undefined;
  if (part.kind === 'DisjointClasses')
    found = part.operands.flatMap((one, i) =>
      part.operands.slice(i + 1).map((other) => apart(one, other)),
    );
  else if (sides?.sup.kind === 'ObjectComplementOf') found = [apart(sides.sub, sides.sup.operand)];
  else if (sides !== undefined) found = [{ body: conjunctsOf(sides.sub), head: sides.sup }];
  return found?.every(({ body, head }) => [...body, head].every(isAtomic)) ? found : undefined;
}

export function isHorn(axiom: LogicalAxiom): boolean {
  return partsOf(axiom).every((part) => implicationsOf(part) !== undefined);
}

interface WrittenClause extends Clause {
  readonly source: LogicalAxiom;
}

/** A small Horn TBox and its seeds, with a bit for each basic concept. */
class HornProblem {
  readonly concepts: GraphNode[];
  readonly written: WrittenClause[];
  readonly seeds: Told[];
  /** What the TBox makes of each set of concepts. */
  readonly closures: Int32Array;

  constructor(
    readonly schema: Schema,
    request: ChangeRequest,
    budget: Budget,
  ) {
    const { nodes } = schema.graph;
    const { ontology, cut } = request;
    const axioms = ontology.axioms.filter(
      (axiom, i) => !isAssertion(axiom) && !cut?.has(ontology.ids[i]),
    );
    const implications = axioms.flatMap((source) =>
      partsOf(source).flatMap((part) =>
        (implicationsOf(part) ?? []).map((each) => ({ ...each, source })),
      ),
    );
    const told = toldIn(dataOf(request), nodes, budget).types;
    const mentioned = implications.flatMap(({ body, head }) =>
      [...body, head].map((each) => nodes.intern(each)),
    );
    const basic = [...mentioned, ...told.flatMap((each) => each.nodes)]
      .flatMap((node) => nodes.family(node))
      .filter((node) => node !== TOP && node !== schema.notation.bottom && nodes.conceptAt(node));
    this.concepts = schema.notation.sortedNodes(new Set(basic));
    if (this.concepts.length > MOST_CONCEPTS) {
      throw new LimitReached(
        `instances-horn handles ${MOST_CONCEPTS} basic concepts, and there are ${this.concepts.length}; use instances-least`,
      );
    }
    const maskOf = (concepts: readonly Concept[]): Mask =>
      this.maskOf(concepts.map((each) => nodes.intern(each)));
    this.written = implications.map(({ body, head, source }) => ({
      body: maskOf(body),
      head: maskOf([head]),
      source,
    }));
    const inSome = new Set(told.flatMap((each) => each.nodes));
    const alone = this.concepts.filter((node) => !inSome.has(node));
    this.seeds = [...maximal(told), ...alone.map((node) => ({ nodes: [node], assertions: [] }))];
    const clauses = this.withEmptyRoles(this.written);
    this.closures = new Int32Array(2 ** this.concepts.length).map((_, mask) =>
      closureUnder(clauses, mask),
    );
  }

  maskOf(nodes: readonly GraphNode[]): Mask {
    const bitOf = (node: GraphNode): Mask => {
      if (node === TOP) return 0;
      return node === this.schema.notation.bottom ? EMPTY : 1 << this.concepts.indexOf(node);
    };
    return nodes.reduce((mask, node) => mask | bitOf(node), 0);
  }

  nodesOf(mask: Mask): GraphNode[] {
    return this.concepts.filter((_, i) => contains(mask, 1 << i));
  }

  axiomOf({ body, head }: Clause): LogicalAxiom {
    const conceptsOf = (mask: Mask): Concept[] =>
      this.nodesOf(mask).map((node) => this.schema.notation.conceptAt(node));
    const left = conceptsOf(body);
    if (head !== EMPTY) return subClassOf(and(left), and(conceptsOf(head)));
    return left.length === 2 ? subClassOf(left[0], not(left[1])) : subClassOf(and(left), NOTHING);
  }

  /** A role without a domain has no range either. */
  private withEmptyRoles(written: readonly Clause[]): Clause[] {
    const { notation } = this.schema;
    const clauses = [...written];
    const isEmpty = (node: GraphNode): boolean =>
      closureUnder(clauses, this.maskOf([node])) === EMPTY;
    const hasEmptyMirror = (node: GraphNode): boolean => {
      const role = notation.roleUnder(node);
      return role !== undefined && !isEmpty(node) && isEmpty(notation.nodes.range(role));
    };
    for (let node; (node = this.concepts.find(hasEmptyMirror)) !== undefined;)
      clauses.push({ body: this.maskOf([node]), head: EMPTY });
    return clauses;
  }
}

interface HornCore {
  readonly told: Told;
  readonly seed: Mask;
  readonly core: Mask;
}

function coresIn(problem: HornProblem): HornCore[] {
  const isSatisfiable = (mask: Mask): boolean => problem.closures[mask] !== EMPTY;
  return problem.seeds
    .map((told) => ({ told, seed: problem.maskOf(told.nodes) }))
    .sort((left, right) => left.seed - right.seed)
    .flatMap(({ told, seed }) => {
      const cores: HornCore[] = [];
      for (let core = 0; core < seed; core++) {
        if (!contains(seed, core) || !isSatisfiable(core)) continue;
        if (!bitsOf(seed & ~core).some((bit) => isSatisfiable(core | bit)))
          cores.push({ told, seed, core });
      }
      return cores;
    });
}

/** `instances`, with conjunctions on the left in what it reads and in what it writes. */
export function fitHorn(schema: Schema, request: ChangeRequest, budget: Budget): Proposals {
  requireCoreLogic(schema);
  const problem = new HornProblem(schema, request, budget);
  const { closures } = problem;
  if (closures[0] === EMPTY) throw hasNoModel();
  const cores = coresIn(problem);
  const inNearest = ({ seed, core }: HornCore, body: Mask): Mask =>
    seed | closures[core | (body & ~seed)];
  const kept = closures.map((closure, body) => {
    budget.tick();
    return cores.reduce((all, core) => all & inNearest(core, body), closure);
  });
  const survives = ({ body, head }: Clause): boolean =>
    body === EMPTY || contains(kept[body], head);
  const broken = new Map(
    problem.written.filter((each) => !survives(each)).map((each) => [each.source, each]),
  );
  requireNoneKept(request, broken.keys());
  const removed = Array.from(broken, ([axiom, { body, head }]) => {
    const blamed = cores.find((core) => !contains(inNearest(core, body), head));
    return { axiom, reason: nearestTypeReason(blamed?.told.assertions ?? []) };
  });
  const added = additions(problem, new Set(broken.keys()), survives, kept, budget);
  const lost = primeClauses(closures).filter((clause) => !survives(clause));
  const words = new WitnessWords(schema, request.by);
  const witnesses = cores
    .slice(0, MOST_WITNESSES)
    .map(({ seed, core }) =>
      words.lone(problem.nodesOf(seed | closures[core]), problem.nodesOf(seed), []),
    );
  const proposal = {
    change: {
      removed,
      added: request.verb === 'revise' ? [...requested(request), ...added] : added,
    },
    lost: {
      count: lost.length,
      axioms: lost.slice(0, MOST_LOST_LISTED).map((each) => problem.axiomOf(each)),
    },
    witnesses,
  };
  return { proposals: [proposal], optimal: true };
}

/** The clauses of a closure table from whose left side nothing can be dropped, the shortest first. */
function primeClauses(closures: Int32Array): Clause[] {
  const clauses: Clause[] = [];
  closures.forEach((closure, body) => {
    const known = bitsOf(body).reduce((all, bit) => all | closures[body & ~bit], body);
    if (known === EMPTY) return;
    for (const head of closure === EMPTY ? [EMPTY] : bitsOf(closure & ~known))
      clauses.push({ body, head });
  });
  return clauses.sort((left, right) => bitsOf(left.body).length - bitsOf(right.body).length);
}

function additions(
  problem: HornProblem,
  broken: ReadonlySet<LogicalAxiom>,
  survives: (clause: Clause) => boolean,
  kept: Int32Array,
  budget: Budget,
): AddedAxiom[] {
  const surviving = problem.written.filter(survives);
  const clauses = new Set<Clause>(surviving);
  const follows = ({ body, head }: Clause): boolean => contains(closureUnder(clauses, body), head);
  const salvaged = primeClauses(kept).filter((clause) => {
    budget.tick();
    return !follows(clause) && clauses.add(clause);
  });
  const isNeeded = (clause: Clause): boolean =>
    clauses.delete(clause) && !follows(clause) && Boolean(clauses.add(clause));
  const because = [...broken];
  const news = salvaged.reverse().filter(isNeeded).reverse();
  const remnants = surviving
    .filter(({ source }) => broken.has(source))
    .sort((left, right) => left.body - right.body || left.head - right.head)
    .filter(isNeeded);
  return [
    ...remnants.map((clause) => partOf(clause.source, problem.axiomOf(clause))),
    ...because.flatMap((whole) =>
      partsOf(whole).flatMap((part) => (implicationsOf(part) ? [] : [partOf(whole, part)])),
    ),
    ...news.map((clause): AddedAxiom => ({
      axiom: problem.axiomOf(clause),
      reason: { kind: 'salvaged', because },
    })),
  ];
}
