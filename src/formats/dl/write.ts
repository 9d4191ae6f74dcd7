import type { Content, Header, Statement } from '../../model/document.ts';
import type { ChangeBlock } from '../../model/script.ts';
import { EntityMap, type EntityKind } from '../../model/entities.ts';
import { forEachEntity } from '../../model/traversal.ts';
import { PLAIN, STANDARD_PREFIXES, type Iri } from '../../model/vocabulary.ts';
import { prefixesFor } from '../abbreviation.ts';
import { FunctionalPrinter } from '../functional/printer.ts';
import { excerpt } from '../source.ts';
import type { Loss, Written } from '../syntax.ts';
import { isUsablePrefix, nameWithin, type Naming } from './naming.ts';
import { Printer } from './printer.ts';
import { bracketed, quoted, scan } from './tokens.ts';

/** Writes every axiom and annotation, in the notation's own forms wherever it has one. */
export function writeDl(content: Content): Written {
  const { header, statements, script, unmapped } = content;
  const prefixes = new Map(
    [...prefixesFor(content)].filter(
      ([prefix, namespace]) =>
        isUsablePrefix(prefix) && scan(bracketed(namespace), 0).kind === 'iri',
    ),
  );
  const printer = new Printer(namingWithin(statements, prefixes), 'symbols');
  const sections = [
    headerLines(header, prefixes),
    statements.map((statement) => printer.statement(statement)),
    script.changes.map((block) => changeText(block, printer)),
    script.definitions.map(({ text }) => text),
    script.questions.map(({ text, expected }) =>
      expected === undefined ? `? ${text}` : `? ${text} expect ${expected}`,
    ),
    unmapped.filter(({ kind }) => kind === 'text').map(({ text }) => text),
  ];
  const text = sections.filter((lines) => lines.length > 0).map((lines) => `${lines.join('\n')}\n`);
  return { text: text.join('\n'), losses: lossesOf(content) };
}

function changeText({ name, axioms, conditional }: ChangeBlock, printer: Printer): string {
  const items = [
    ...axioms.map((axiom) => printer.axiom(axiom)),
    ...conditional.map(
      ({ condition, effect }) =>
        `${condition ? `if ${printer.atom(condition)} then ` : ''}${printer.atom(effect)}`,
    ),
  ];
  return [`change ${name} {`, ...items.map((item) => `  ${item}`), '}'].join('\n');
}

function headerLines(header: Header, prefixes: ReadonlyMap<string, Iri>): string[] {
  const lines: string[] = [];
  for (const [prefix, namespace] of prefixes)
    if (namespace !== (prefix === '' ? PLAIN : STANDARD_PREFIXES.get(prefix)))
      lines.push(`prefix ${prefix}: ${bracketed(namespace)}`);
  for (const location of header.imports) lines.push(`import ${quoted(location, '"')}`);
  lines.push(`option unique-names ${header.uniqueNames ? 'on' : 'off'}`);
  if (header.iri === undefined && header.annotations.length === 0) return lines;
  const printer = new FunctionalPrinter(prefixes);
  const iris = [header.iri, header.iri && header.versionIri].flatMap((iri) =>
    iri ? `<${iri}>` : [],
  );
  const annotations = header.annotations.map((annotation) => `\n  ${printer.term(annotation)}`);
  return [...lines, `owl Ontology(${iris.join(' ')}${annotations.join('')})`];
}

function lossesOf({ statements, unmapped }: Content): Loss[] {
  const losses = unmapped
    .filter(({ kind }) => kind === 'triple')
    .map(({ text }) => ({ what: excerpt(text), why: 'it is a triple that maps to no axiom' }));
  const weighted = statements.filter(({ weight = 1 }) => weight !== 1).length;
  if (weighted > 0)
    losses.push({
      what: `the confidence of ${weighted} correspondences`,
      why: '.dl has no weights',
    });
  return losses;
}

/** Names for a text that is read on its own, and that holds these statements. */
function namingWithin(
  statements: readonly Statement[],
  declared: ReadonlyMap<string, Iri>,
): Naming {
  const prefixes = new Map([...STANDARD_PREFIXES, ['', PLAIN], ...declared]);
  const namespace = prefixes.get('') ?? PLAIN;
  const used = new EntityMap<true>();
  const evident = new Set<Iri>();
  for (const { axiom } of statements) {
    forEachEntity(axiom, (entity) => {
      if (entity.kind === 'ObjectProperty' || entity.kind === 'DataProperty')
        used.set(entity, true);
    });
    if (axiom.kind === 'Declaration' && axiom.entity.kind === 'DataProperty')
      evident.add(axiom.entity.iri);
    else if (axiom.kind === 'DataPropertyAssertion' || axiom.kind === 'DataPropertyRange')
      evident.add(axiom.attribute.iri);
  }
  const isA = (iri: Iri, kind: EntityKind): boolean => used.ofKind(kind).has(iri);
  return {
    prefixes,
    blankPrefix: '',
    shortName: (iri) => nameWithin(namespace, iri),
    isAttribute({ iri, kind }) {
      if (kind === 'ObjectProperty') return isA(iri, 'DataProperty') ? undefined : false;
      return evident.has(iri) && !isA(iri, 'ObjectProperty') ? true : undefined;
    },
    isProperty: (iri) => isA(iri, 'ObjectProperty') || isA(iri, 'DataProperty'),
  };
}
