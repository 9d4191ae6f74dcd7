import { isFormula, type Axiom } from '../model/axioms.ts';
import { statement, type Content, type Statement, type Unmapped } from '../model/document.ts';
import { EntityMap, type Entity } from '../model/entities.ts';
import { forEachEntity } from '../model/traversal.ts';
import { describeStatement } from './description.ts';
import { isReserved } from './rdf/terms.ts';
import { needsReduction } from './reduction.ts';
import { excerpt } from './source.ts';
import type { Loss } from './syntax.ts';

export interface OwlPart {
  readonly statements: readonly Statement[];
  readonly losses: Loss[];
}

/** Which unmapped parts the writer puts back by itself. */
export interface Kept {
  readonly triples?: boolean;
  readonly text?: boolean;
}

/** The statements that OWL 2 can hold, and a list of everything else. */
export function owlPart(content: Content, kept: Kept = {}): OwlPart {
  const losses: Loss[] = [];
  const statements = content.statements.filter((each) => {
    const lacking = whatOwlLacks(each.axiom);
    if (lacking !== undefined)
      losses.push({ what: describeStatement(each), why: `OWL has no ${lacking}` });
    return lacking === undefined;
  });
  if (statements.some(({ weight = 1 }) => weight !== 1))
    losses.push({
      what: 'the confidence of each correspondence',
      why: 'OWL axioms have no weights',
    });
  for (const { name } of content.script.changes)
    losses.push({ what: `change ${name}`, why: 'only .dl has change blocks' });
  for (const { text } of content.script.definitions)
    losses.push({ what: excerpt(text), why: 'only .dl has actions and time' });
  for (const { text } of content.script.questions)
    losses.push({ what: `? ${text}`, why: 'only .dl has questions' });
  for (const part of content.unmapped)
    if (!(part.kind === 'triple' ? kept.triples : kept.text)) losses.push(lossOfUnmapped(part));
  return { statements, losses };
}

export function lossOfUnmapped({ kind, text }: Unmapped): Loss {
  return kind === 'triple'
    ? { what: text.trim(), why: 'it is part of no axiom, so only an RDF syntax can hold it' }
    : { what: excerpt(text), why: 'it could not be read, so only its own file can hold it' };
}

export function whatOwlLacks(axiom: Axiom): string | undefined {
  if (!needsReduction(axiom)) return undefined;
  return isFormula(axiom) ? 'Boolean combinations of axioms' : '@ operator';
}

const OBO_ANNOTATION = /\/oboInOwl#|\/obo\/IAO_(?:0000115|0100001|000042[457])$/;

/**
 * Without declarations, triples do not tell the kinds of properties apart. An annotation property
 * is declared only where it surely is one, as it may be another file's property read without that file.
 */
export function missingDeclarations(statements: readonly Statement[]): Statement[] {
  const known = new EntityMap<true>();
  const missing: Statement[] = [];
  const need = (entity: Entity): void => {
    if (entity.kind === 'NamedIndividual' || known.get(entity)) return;
    known.set(entity, true);
    if (!isReserved(entity.iri)) missing.push(statement({ kind: 'Declaration', entity }));
  };
  for (const { axiom } of statements)
    if (axiom.kind === 'Declaration') known.set(axiom.entity, true);
  for (const { axiom, annotations } of statements) {
    if (axiom.kind !== 'AnnotationAssertion') forEachEntity(axiom, need);
    else if (OBO_ANNOTATION.test(axiom.property.iri)) need(axiom.property);
    for (const annotation of annotations) forEachEntity(annotation, need);
  }
  return missing;
}
