import type { Content, Document, DocumentEdit } from '../../model/document.ts';
import { OWL } from '../../model/vocabulary.ts';
import { prefixesFor } from '../abbreviation.ts';
import { describeStatement } from '../description.ts';
import { missingDeclarations, owlPart } from '../owl-part.ts';
import { patchList } from '../splicing.ts';
import type { Syntax, Written } from '../syntax.ts';
import { escapeAttribute, escapeText, fitsXml } from '../xml/escape.ts';
import { XmlReader } from '../xml/reader.ts';
import { OwlXmlPrinter } from './printer.ts';
import { baseOf, readOwlXml } from './read.ts';

const INDENTATION = '    ';
const NOT_IN_XML = 'XML cannot hold a control character in it';

function writeOwlXml(content: Content): Written {
  const { statements, losses } = owlPart(content);
  const { iri, versionIri, imports, annotations } = content.header;
  const prefixes = prefixesFor(content);
  const printer = new OwlXmlPrinter({ prefixes });
  const fitting = (element: string, describe: () => string): string[] => {
    if (fitsXml(element)) return [element];
    losses.push({ what: describe(), why: NOT_IN_XML });
    return [];
  };
  const elements = [
    ...Array.from(
      prefixes,
      ([name, namespace]) => `<Prefix name="${name}" IRI="${escapeAttribute(namespace)}"/>`,
    ),
    ...imports.map((each) => `<Import>${escapeText(each)}</Import>`),
    ...annotations.flatMap((each) =>
      fitting(printer.term(each, INDENTATION), () => `the ontology’s ${each.property.iri}`),
    ),
    ...[...missingDeclarations(statements), ...statements].flatMap((each) =>
      fitting(printer.statement(each, INDENTATION), () => describeStatement(each)),
    ),
  ];
  const attributes = Object.entries({
    xmlns: OWL,
    ontologyIRI: iri,
    versionIRI: versionIri,
  }).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}="${escapeAttribute(value)}"`],
  );
  const lines = [
    '<?xml version="1.0"?>',
    `<Ontology ${attributes.join('\n     ')}>`,
    ...elements.map((element) => INDENTATION + element),
    '</Ontology>',
    '',
  ];
  return { text: lines.join('\n'), losses };
}

function patchOwlXml(document: Document, edit: DocumentEdit): string | undefined {
  const { text, name, header, blankPrefix } = document;
  const root = new XmlReader(text, name).root();
  if (root.selfClosing) return undefined;
  const printer = new OwlXmlPrinter({
    prefixes: header.prefixes,
    base: /\sIRI=["']#/.test(text) ? baseOf(root) : undefined,
    qualifier: root.name.qualified.slice(0, -root.name.local.length),
    blankPrefix,
  });
  return patchList(document, edit, {
    print: (statement, indentation) => printer.statement(statement, indentation),
    firstPlace: () => text.lastIndexOf(`</${root.name.qualified}`),
  });
}

export const owlXml: Syntax = { read: readOwlXml, write: writeOwlXml, patch: patchOwlXml };
