import type { Syntax, Written } from '../syntax.ts';
import type { Content } from '../../model/document.ts';
import { OntologyReader } from './owl/read.ts';
import { patchGraph } from './patch/patch.ts';
import { TurtleDialect } from './turtle/dialect.ts';
import { TurtleReader, type TurtleScope } from './turtle/read.ts';
import { writeNTriples, writeTurtle } from './turtle/write.ts';
import { RdfXmlDialect } from './xml/dialect.ts';
import { RdfXmlReader, type XmlScope } from './xml/read.ts';
import { writeRdfXml } from './xml/write.ts';

export const rdfXml: Syntax = {
  read: (text, context) => new OntologyReader(new RdfXmlReader(text, context), context).parsed,
  write: writeRdfXml,
  patch: ({ text }, edit, context) =>
    patchGraph<XmlScope>(text, edit, context, (layout) => new RdfXmlDialect(text, context, layout)),
};

export const turtle = turtleFamily(writeTurtle, 'all');
export const nTriples = turtleFamily(writeNTriples, 'none');

function turtleFamily(write: (content: Content) => Written, nesting: 'all' | 'none'): Syntax {
  return {
    read: (text, context) => new OntologyReader(new TurtleReader(text, context), context).parsed,
    write,
    patch: ({ text }, edit, context) =>
      patchGraph<TurtleScope>(
        text,
        edit,
        context,
        (layout) => new TurtleDialect(text, context, layout, nesting),
      ),
  };
}
