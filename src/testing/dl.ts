import { printerOf } from '../formats/dl/printer.ts';
import { readDl } from '../formats/dl/read.ts';
import { isLogical, type Axiom, type LogicalAxiom } from '../model/axioms.ts';
import { Budget } from '../model/budget.ts';
import { UTF8, type Document } from '../model/document.ts';
import { InputError } from '../model/errors.ts';
import { Ontology } from '../model/ontology.ts';

/** A `.dl` text as a document, with any errors among its diagnostics. */
export function lenientDocumentOf(text: string, name = 'test.dl'): Document {
  const parsed = readDl(text, { name, budget: new Budget(), blankPrefix: '' });
  return { ...parsed, name, format: 'dl', encoding: UTF8, text };
}

/** A `.dl` text as a document. Throws if it has errors. */
export function documentOf(text: string, name?: string): Document {
  const document = lenientDocumentOf(text, name);
  const errors = document.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new InputError(...errors);
  return document;
}

/** The ontology of a main text and any trusted ones. */
export function ontologyOf(text: string, ...trusted: string[]): Ontology {
  return new Ontology([
    { document: documentOf(text), role: 'edited' },
    ...trusted.map((each, i) => {
      return { document: documentOf(each, `trusted-${i + 1}.dl`), role: 'trusted' as const };
    }),
  ]);
}

/** The logical axioms, in order and with repeats. */
export function axiomsOf(text: string): LogicalAxiom[] {
  return documentOf(text)
    .statements.map(({ axiom }) => axiom)
    .filter(isLogical);
}

/** The one logical axiom of a text. Declarations may stand before it. */
export function axiomOf(text: string): LogicalAxiom {
  const axioms = axiomsOf(text);
  if (axioms.length !== 1) throw new Error(`"${text}" states ${axioms.length} axioms`);
  return axioms[0];
}

const EMPTY = new Ontology([]);

export function show(axiom: Axiom): string {
  return printerOf(EMPTY, { also: [axiom] }).axiom(axiom);
}

/** Printed and sorted. */
export function shown(axioms: Iterable<Axiom>): string[] {
  return Array.from(axioms, show).sort();
}
