import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { inverse, isNothing, some, type Concept, type Role } from '../../model/concepts.ts';
import { ANY_LITERAL, type DataProperty } from '../../model/entities.ts';
import type { GraphNode } from './digraph.ts';
import { emptinessOf } from './emptiness.ts';
import type { TBoxGraph } from './graph.ts';
import { isBasic, roleOfBasic, TOP } from './nodes.ts';
import { isEmptyRole, isUniversal } from './normalise.ts';
import { conjunctsOf, disjunctsOf, partsOf } from './parts.ts';

/** `undefined` where the graph cannot tell. */
type Verdict = boolean | undefined;

/** Can one element be in all these concept nodes, or one pair in all these role nodes? */
function canCoexist(graph: TBoxGraph, nodes: readonly GraphNode[], budget: Budget): boolean {
  const empty = emptinessOf(graph, budget);
  const fit = (group: readonly GraphNode[]): boolean =>
    !group.some((node) => empty.has(node)) && graph.clashWithin(graph.up(group)) === undefined;
  if (!fit(nodes)) return false;
  const roles = nodes.filter((node) => graph.nodes.sort(node) === 'role');
  return (
    fit(roles.map((role) => graph.nodes.domain(role))) &&
    fit(roles.map((role) => graph.nodes.range(role)))
  );
}

/**
 * Does the graph entail a TBox axiom? `undefined` if the axiom's form is beyond it. `false` holds of
 * the whole TBox only if nothing is set aside. Names that are new to the graph get nodes.
 */
export function entails(graph: TBoxGraph, axiom: LogicalAxiom, budget: Budget): Verdict {
  if (!emptinessOf(graph, budget).consistent) return true;
  const prover = new Prover(graph, budget);
  return all(partsOf(axiom), (part) => prover.proves(part));
}

function all<Item>(items: readonly Item[], holds: (item: Item, index: number) => Verdict): Verdict {
  let verdict: Verdict = true;
  for (const [index, item] of items.entries()) {
    const each = holds(item, index);
    if (each === false) return false;
    if (each === undefined) verdict = undefined;
  }
  return verdict;
}

function allPairs<Item>(
  items: readonly Item[],
  holds: (one: Item, other: Item) => Verdict,
): Verdict {
  return all(items, (one, i) => all(items.slice(i + 1), (other) => holds(one, other)));
}

class Prover {
  constructor(
    private readonly graph: TBoxGraph,
    private readonly budget: Budget,
  ) {}

  proves(part: LogicalAxiom): Verdict {
    const { nodes } = this.graph;
    switch (part.kind) {
      case 'SubClassOf':
        return this.includes(part.sub, part.sup);
      case 'DisjointClasses':
        return allPairs(part.operands, (one, operand) =>
          this.includes(one, { kind: 'ObjectComplementOf', operand }),
        );
      case 'ObjectPropertyDomain':
        return this.includes(some(part.role), part.concept);
      case 'ObjectPropertyRange':
        return this.includes(some(inverse(part.role)), part.concept);
      case 'DataPropertyDomain': {
        const { attribute, concept } = part;
        return this.includes(
          { kind: 'DataSomeValuesFrom', attribute, range: ANY_LITERAL },
          concept,
        );
      }
      case 'SubObjectPropertyOf':
      case 'SubDataPropertyOf':
        return this.aboutRoles([part.sub, part.sup], ([sub, sup]) => this.reaches([sub], sup));
      case 'SymmetricObjectProperty':
        return this.aboutRoles([part.role], ([role]) => this.reaches([role], nodes.inverse(role)));
      case 'DisjointObjectProperties':
      case 'DisjointDataProperties':
        return this.aboutRoles(part.operands, (roles) =>
          allPairs(roles, (one, other) => this.excluded([one, other]) || this.unless(one)),
        );
      case 'AsymmetricObjectProperty':
        return this.aboutRoles([part.role], ([role]) => this.excluded([role, nodes.inverse(role)]));
      case 'ReflexiveObjectProperty':
        return this.aboutRoles([part.role], ([role]) => this.reaches([nodes.identity()], role));
      case 'IrreflexiveObjectProperty':
        return this.aboutRoles([part.role], ([role]) =>
          this.excluded([role, nodes.inverse(role), nodes.identity()]),
        );
      default:
        return undefined;
    }
  }

  /** Two attributes can also be disjoint for want of values, which the graph does not count. */
  private unless(role: GraphNode): Verdict {
    return this.graph.nodes.isAttribute(role) ? undefined : false;
  }

  private aboutRoles(
    roles: readonly (Role | DataProperty)[],
    holds: (roles: GraphNode[]) => Verdict,
  ): Verdict {
    if (roles.some(isSpecialRole)) return undefined;
    return holds(roles.map((role) => this.graph.nodes.internRole(role)));
  }

  private includes(sub: Concept, sup: Concept): Verdict {
    return all(disjunctsOf(sub), (disjunct) => {
      const conjuncts = conjunctsOf(disjunct);
      if (conjuncts.some(isNothing)) return true;
      const known = conjuncts.filter(hasNode).map((each) => this.graph.nodes.intern(each));
      const verdict = this.implies([TOP, ...known], sup);
      return verdict === false && known.length < conjuncts.length ? undefined : verdict;
    });
  }

  /** Is whatever is in all the nodes in the concept? */
  private implies(seeds: readonly GraphNode[], concept: Concept): Verdict {
    if (this.excluded(seeds)) return true;
    if (hasNode(concept)) return this.reaches(seeds, this.graph.nodes.intern(concept));
    switch (concept.kind) {
      case 'Class':
        return false;
      case 'ObjectIntersectionOf':
        return all(concept.operands, (operand) => this.implies(seeds, operand));
      case 'ObjectComplementOf':
        return all(disjunctsOf(concept.operand), (other) => {
          if (!hasNode(other)) return isNothing(other) || undefined;
          return this.excluded([...seeds, this.graph.nodes.intern(other)]);
        });
      case 'ObjectSomeValuesFrom':
        return this.aboutRoles([concept.role], ([role]) => {
          if (this.hasSuccessor(seeds, role, concept.filler)) return true;
          return concept.filler.kind === 'Class' && !this.isReflexive(role) ? false : undefined;
        });
      default:
        return undefined;
    }
  }

  private hasSuccessor(seeds: readonly GraphNode[], role: GraphNode, filler: Concept): boolean {
    const { nodes } = this.graph;
    return this.graph.up(seeds).some((node) => {
      if (nodes.sort(node) !== 'exists') return false;
      const link = nodes.roleOf(node);
      return this.reaches([link], role) && this.implies([nodes.range(link)], filler) === true;
    });
  }

  private isReflexive(role: GraphNode): boolean {
    const { nodes } = this.graph;
    return this.graph
      .up([TOP])
      .some((node) => nodes.sort(node) === 'exists' && this.reaches([nodes.roleOf(node)], role));
  }

  private reaches(seeds: readonly GraphNode[], target: GraphNode): boolean {
    return this.graph.up(seeds).includes(target) || this.excluded(seeds);
  }

  private excluded(nodes: readonly GraphNode[]): boolean {
    return !canCoexist(this.graph, nodes, this.budget);
  }
}

function isSpecialRole(role: Role | DataProperty): boolean {
  return isUniversal(role) || isEmptyRole(role);
}

function hasNode(concept: Concept): boolean {
  const role = roleOfBasic(concept);
  return role === undefined ? isBasic(concept) : !isSpecialRole(role);
}
