import { isFormula, type Axiom } from '../model/axioms.ts';
import type { Content, Statement, Unmapped } from '../model/document.ts';
import { forEachTerm } from '../model/traversal.ts';
import { describeStatement } from './description.ts';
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
  const statements = content.statements.filter((statement) => {
    const lacking = whatOwlLacks(statement.axiom);
    if (lacking !== undefined)
      losses.push({ what: describeStatement(statement), why: `OWL has no ${lacking}` });
    return lacking === undefined;
  });
  if (statements.some(({ weight = 1 }) => weight !== 1))
    losses.push({
      what: 'the confidence of each correspondence',
      why: 'OWL axioms have no weights',
    });
  for (const { name } of content.script.changes)
    losses.push({ what: `change ${name}`, why: 'only .dl has change blocks' });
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
  if (isFormula(axiom)) return 'Boolean combinations of axioms';
  if (axiom.kind === 'AnnotationAssertion') return undefined;
  let lacking: string | undefined;
  forEachTerm(axiom, ({ kind }) => {
    if (kind === 'At') lacking = '@ operator';
  });
  return lacking;
}
