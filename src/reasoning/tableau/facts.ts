import { FALSE, negate, positive, TRUE, variableOf, type Literal } from '../sat/literal.ts';
import type { Solver } from '../sat/solver.ts';
import {
  complement,
  isComplement,
  Kind,
  type ConceptId,
  type ConceptTable,
} from './concept-table.ts';
import { WORLD, type NodeId, type Nodes } from './nodes.ts';
import { inverseOf, isInverse, type RoleId } from './role-box.ts';
import { Triples } from './triples.ts';

export enum FactKind {
  Membership,
  Edge,
  Equality,
  /** The node is a given member of a group of elements that all differ. */
  Tag,
}

// A fact is a triple that starts with a node. Its last part is an edge's role, or one of these.
const MEMBERSHIP = -1;
const EQUALITY = -2;
const FIRST_TAG = -3;

/** The solver's variables, made on demand: `C(x)`, `r(x, y)`, `x ≈ y` and tags. */
export class Facts {
  private readonly triples = new Triples();

  constructor(
    private readonly solver: Solver,
    private readonly nodes: Nodes,
    private readonly concepts: ConceptTable,
  ) {}

  get size(): number {
    return this.triples.size;
  }

  /** `{a}(x)` is `x ≈ a`, `(@a C)(x)` is `C(a)`, and a formula is the same fact at every node. */
  membership(node: NodeId, concept: ConceptId): Literal {
    const { kind, rigid, individual, operand } = this.concepts.entry(concept);
    let fact: Literal;
    if (kind === Kind.Top) fact = TRUE;
    else if (kind === Kind.At) fact = this.membership(this.nodes.individual(individual), operand);
    else if (kind === Kind.Nominal) fact = this.equality(node, this.nodes.individual(individual));
    else fact = this.intern(rigid ? WORLD : node, concept >> 1, MEMBERSHIP);
    return isComplement(concept) ? negate(fact) : fact;
  }

  /** The same, but `FALSE` if the fact has no variable yet. */
  knownMembership(node: NodeId, concept: ConceptId): Literal {
    const { kind, rigid } = this.concepts.entry(concept);
    if (rigid || kind === Kind.Nominal) return this.membership(node, concept);
    const variable = this.triples.find(node, concept >> 1, MEMBERSHIP);
    if (variable === 0) return FALSE;
    return isComplement(concept) ? negate(positive(variable)) : positive(variable);
  }

  edge(from: NodeId, role: RoleId, to: NodeId): Literal {
    return isInverse(role) ? this.intern(to, from, inverseOf(role)) : this.intern(from, to, role);
  }

  /** The same, but `FALSE` if the fact has no variable yet. */
  knownEdge(from: NodeId, role: RoleId, to: NodeId): Literal {
    if (isInverse(role)) return this.knownEdge(to, inverseOf(role), from);
    const variable = this.triples.find(from, to, role);
    return variable === 0 ? FALSE : positive(variable);
  }

  equality(first: NodeId, second: NodeId): Literal {
    if (first === second) return TRUE;
    return this.intern(Math.min(first, second), Math.max(first, second), EQUALITY);
  }

  tag(node: NodeId, group: number, index: number): Literal {
    return this.intern(node, group, FIRST_TAG - index);
  }

  kindOf(fact: Literal): FactKind {
    const last = this.triples.third(variableOf(fact));
    if (last === MEMBERSHIP) return FactKind.Membership;
    if (last === EQUALITY) return FactKind.Equality;
    return last >= 0 ? FactKind.Edge : FactKind.Tag;
  }

  nodeOf(fact: Literal): NodeId {
    return this.triples.first(variableOf(fact)) as NodeId;
  }

  /** Of an edge or an equality. */
  otherNodeOf(fact: Literal): NodeId {
    return this.triples.second(variableOf(fact)) as NodeId;
  }

  conceptOf(membership: Literal): ConceptId {
    const concept = (this.triples.second(variableOf(membership)) << 1) as ConceptId;
    return isComplement(membership) ? complement(concept) : concept;
  }

  roleOf(edge: Literal): RoleId {
    return this.triples.third(variableOf(edge)) as RoleId;
  }

  groupOf(tag: Literal): number {
    return this.triples.second(variableOf(tag));
  }

  indexOf(tag: Literal): number {
    return FIRST_TAG - this.triples.third(variableOf(tag));
  }

  private intern(first: number, second: number, third: number): Literal {
    const variable = this.triples.intern(first, second, third);
    if (variable === this.solver.trail.variableCount) this.solver.newLiteral();
    return positive(variable);
  }
}
