import type { Content, Header, Statement } from '../../model/document.ts';
import { ENTITY_KINDS } from '../../model/entities.ts';
import type { Term } from '../../model/shapes.ts';
import { prefixesFor } from '../abbreviation.ts';
import { describeStatement } from '../description.ts';
import { owlPart } from '../owl-part.ts';
import type { Written } from '../syntax.ts';
import { KEYWORDS } from './keywords.ts';
import { Placer, whyUnplaced, type Item } from './placement.ts';
import { ManchesterPrinter } from './printer.ts';

export function* termsOf(
  { annotations }: Header,
  statements: readonly Statement[],
): Generator<Term> {
  yield* annotations;
  for (const statement of statements) {
    yield statement.axiom;
    yield* statement.annotations;
  }
}

/** Every entity gets a frame, since readers tell properties and classes apart by their frames. */
export function writeManchester(content: Content): Written {
  const { statements, losses } = owlPart(content);
  const { iri, versionIri, imports, annotations } = content.header;
  const prefixes = prefixesFor(content);
  for (const keyword of KEYWORDS) prefixes.delete(keyword.slice(0, -1));
  const printer = new ManchesterPrinter(prefixes);
  const placer = new Placer(printer, termsOf(content.header, statements));

  const items: Item[] = [];
  const loneFrames: string[] = [];
  for (const statement of statements) {
    const place = placer.place(statement);
    if (place === undefined)
      losses.push({ what: describeStatement(statement), why: whyUnplaced(statement) });
    else if (place.owner === undefined) loneFrames.push(place.text);
    else items.push(place);
  }
  for (const kind of ENTITY_KINDS)
    for (const owner of placer.entities.ofKind(kind).values()) items.push({ owner, text: '' });

  const identity =
    iri === undefined ? [] : [iri, versionIri].flatMap((each) => (each ? [` <${each}>`] : []));
  const blocks = [
    Array.from(prefixes, ([prefix, namespace]) => `Prefix: ${prefix}: <${namespace}>`).join('\n'),
    [`Ontology:${identity.join('')}`, ...imports.map((each) => `Import: <${each}>`)].join('\n'),
    ...(annotations.length > 0
      ? [`Annotations:\n    ${printer.list(annotations, ',\n    ')}`]
      : []),
    ...placer.frames(items),
    ...loneFrames,
  ];
  return { text: `${blocks.join('\n\n')}\n`, losses };
}
