import { isAssertion, isFormula, type LogicalAxiom } from '../../model/axioms.ts';
import { inverse, propertyOf, type Role } from '../../model/concepts.ts';
import type { Individual } from '../../model/entities.ts';
import { Refusal } from '../../model/errors.ts';
import { childrenOf, type Algebra, type Shared } from '../../model/pin/algebra.ts';
import type { Fact } from '../../model/pin/facts.ts';
import { share, universalOf } from '../../model/pin/sharing.ts';
import type { Terminology } from '../../model/pin/terminology.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';

/** Past this many sites, the whole inclusion is cheaper to assert. */
const MOST_SITES = 16;

/** A place in a concept that reads a changed name, and the quantifiers that lead there. */
interface Site {
  readonly chain: readonly Role[];
  readonly reads: Fact['name'] | Role;
}

type Sites = readonly Site[] | 'anywhere';

interface Endangered {
  readonly axiom: LogicalAxiom;
  /** Absent for an axiom that is no concept inclusion. */
  readonly universal?: Shared;
  readonly sites: Sites;
}

export interface Check {
  readonly axiom: LogicalAxiom;
  readonly formula: Shared;
}

/** Finds where the constraints can break when a few facts change. */
export class Constraints {
  private readonly endangered = new Map<string, readonly Endangered[]>();

  constructor(
    private readonly algebra: Algebra,
    private readonly terminology: Terminology,
  ) {}

  /** If only these facts have changed in a model, it is still one just when these formulas hold in it. */
  near(facts: readonly Fact[]): Check[] {
    return this.endangeredBy(facts.map(({ name }) => name.iri)).map(
      ({ axiom, universal, sites }) => ({
        axiom,
        formula: this.algebra.and(
          universal === undefined
            ? facts.flatMap((fact) => this.onPair(axiom, fact))
            : this.around(universal, sites, facts),
        ),
      }),
    );
  }

  /** The whole of each concept inclusion that reads one of these names. */
  reading(names: readonly Iri[]): Check[] {
    return this.endangeredBy(names).map(({ axiom, universal }) => ({
      axiom,
      formula: this.algebra.everywhere(universal ?? refuse(axiom)),
    }));
  }

  private endangeredBy(names: readonly Iri[]): readonly Endangered[] {
    const changed = new Set(names);
    const key = [...changed].sort().join(' ');
    let found = this.endangered.get(key);
    if (found === undefined) {
      const sitesOf = this.siteFinder(changed);
      found = this.terminology.constraints.flatMap((axiom): Endangered[] => {
        const universal = universalOf(this.algebra, axiom);
        if (universal !== undefined)
          return isEmpty(sitesOf(universal))
            ? []
            : [{ axiom, universal, sites: sitesOf(universal) }];
        const isRead = signatureOf([axiom]).some(
          (each) =>
            changed.has(each.iri) ||
            (each.kind === 'Class' && !isEmpty(sitesOf(this.algebra.name(each)))),
        );
        return isRead ? [{ axiom, sites: [] }] : [];
      });
      this.endangered.set(key, found);
    }
    return found;
  }

  private siteFinder(changed: ReadonlySet<Iri>): (node: Shared) => Sites {
    const known = new Map<Shared, Sites>();
    const find = (node: Shared): Sites => {
      const definition = node.kind === 'name' && this.terminology.definitions.get(node.name.iri);
      if (definition) return sitesOf(share(this.algebra, definition.body));
      const below = childrenOf(node).map(sitesOf);
      if (below.some((sites) => sites === 'anywhere')) return 'anywhere';
      const inner = [...new Set(below.flatMap((sites) => (sites === 'anywhere' ? [] : sites)))];
      if (node.global && inner.length > 0) return 'anywhere';
      if (node.kind === 'name')
        return changed.has(node.name.iri) ? [{ chain: [], reads: node.name }] : [];
      if (!('role' in node)) return inner;
      const deeper = inner.map(({ chain, reads }) => ({ chain: [node.role, ...chain], reads }));
      return changed.has(propertyOf(node.role).iri)
        ? [{ chain: [], reads: node.role }, ...deeper]
        : deeper;
    };
    const sitesOf = (node: Shared): Sites => {
      const sites = known.get(node) ?? find(node);
      known.set(node, sites);
      return sites.length > MOST_SITES ? 'anywhere' : sites;
    };
    return sitesOf;
  }

  /** An element can leave the concept only if a chain leads from it to a changed fact. */
  private around(universal: Shared, sites: Sites, facts: readonly Fact[]): Shared[] {
    const { algebra } = this;
    if (sites === 'anywhere') return [algebra.everywhere(universal)];
    return sites.flatMap(({ chain, reads }) => {
      const backwards = this.only(chain.map(inverse).reverse(), universal);
      return facts.flatMap((fact) =>
        endsOf(fact, reads)
          .slice(0, 1)
          .map((end) => algebra.at(end, backwards)),
      );
    });
  }

  private onPair(axiom: LogicalAxiom, fact: Fact): Shared[] {
    const { algebra } = this;
    if (axiom.kind === 'SubPropertyChainOf') return this.onChain(axiom, fact);
    const { roles, relation } = pairwise(axiom);
    return roles.flatMap((changed) => {
      const ends = endsOf(fact, changed);
      if (ends.length === 0) return [];
      const edges = roles.map((role) => algebra.edge(role, ends[0], ends[1]));
      if (relation === 'included') return algebra.implies(edges[0], edges[1]);
      if (relation === 'equal') return edges.map((edge) => algebra.iff(edges[0], edge));
      return edges.flatMap((edge, i) =>
        edges.slice(0, i).map((other) => algebra.not(algebra.and([edge, other]))),
      );
    });
  }

  /** A changed edge must stand at an end of the chain, or be the one that the chain implies. */
  private onChain(axiom: LogicalAxiom & { kind: 'SubPropertyChainOf' }, fact: Fact): Shared[] {
    const { algebra } = this;
    const { chain, sup } = axiom;
    if (chain.slice(1, -1).some((role) => endsOf(fact, role).length > 0)) refuse(axiom);
    const from = (start: Individual, roles: readonly Role[], implied: Role): Shared =>
      algebra.at(
        start,
        this.only(roles, algebra.atLeast(1, inverse(implied), algebra.nominal(start))),
      );
    const backwards = chain.map(inverse).reverse();
    return [
      ...[chain[0], sup].flatMap((role) =>
        endsOf(fact, role)
          .slice(0, 1)
          .map((start) => from(start, chain, sup)),
      ),
      ...endsOf(fact, backwards[0])
        .slice(0, 1)
        .map((end) => from(end, backwards, inverse(sup))),
    ];
  }

  /** `∀r₁.…∀rₖ.C` */
  private only(chain: readonly Role[], concept: Shared): Shared {
    const { algebra } = this;
    return chain.reduceRight(
      (inner, role) => algebra.not(algebra.atLeast(1, role, algebra.not(inner))),
      concept,
    );
  }
}

/** False of a role axiom, a key or a rule, for which no concept stands. */
export function isShareable(algebra: Algebra, axiom: LogicalAxiom): boolean {
  return isFormula(axiom) || isAssertion(axiom) || universalOf(algebra, axiom) !== undefined;
}

function isEmpty(sites: Sites): boolean {
  return sites !== 'anywhere' && sites.length === 0;
}

/** The individuals of a fact in the order in which a concept name or role reads them, or none if it does not. */
function endsOf(fact: Fact, reader: Site['reads']): Individual[] {
  if (reader.kind === 'ObjectInverseOf') return endsOf(fact, reader.property).reverse();
  if (reader.kind !== fact.name.kind || reader.iri !== fact.name.iri) return [];
  return fact.kind === 'edge' ? [fact.subject, fact.object] : [fact.subject];
}

interface Pairwise {
  readonly roles: readonly Role[];
  readonly relation: 'included' | 'equal' | 'disjoint';
}

/** A role axiom that speaks of one pair of elements at a time. */
export function asPairwise(axiom: LogicalAxiom): Pairwise | undefined {
  switch (axiom.kind) {
    case 'SubObjectPropertyOf':
      return { roles: [axiom.sub, axiom.sup], relation: 'included' };
    case 'EquivalentObjectProperties':
      return { roles: axiom.operands, relation: 'equal' };
    case 'InverseObjectProperties':
      return { roles: [axiom.operands[0], inverse(axiom.operands[1])], relation: 'equal' };
    case 'SymmetricObjectProperty':
      return { roles: [axiom.role, inverse(axiom.role)], relation: 'equal' };
    case 'AsymmetricObjectProperty':
      return { roles: [axiom.role, inverse(axiom.role)], relation: 'disjoint' };
    case 'DisjointObjectProperties':
      return { roles: axiom.operands, relation: 'disjoint' };
    default:
      return undefined;
  }
}

function pairwise(axiom: LogicalAxiom): Pairwise {
  return asPairwise(axiom) ?? refuse(axiom);
}

function refuse(axiom: LogicalAxiom): never {
  throw new Refusal(
    'unsupported',
    'an action changes a name in a key, in a rule or in the middle of a role chain',
    'Remove that axiom, or change another name',
    [[axiom]],
  );
}
