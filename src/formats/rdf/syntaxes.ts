import type { Syntax } from '../syntax.ts';
import { OntologyReader } from './owl/read.ts';
import { TurtleReader } from './turtle/read.ts';
import { writeNTriples, writeTurtle } from './turtle/write.ts';
import { RdfXmlReader } from './xml/read.ts';
import { writeRdfXml } from './xml/write.ts';

export const rdfXml: Syntax = {
  read: (text, context) => new OntologyReader(new RdfXmlReader(text, context), context).parsed,
  write: writeRdfXml,
};

export const turtle: Syntax = {
  read: (text, context) => new OntologyReader(new TurtleReader(text, context), context).parsed,
  write: writeTurtle,
};

export const nTriples: Syntax = { read: turtle.read, write: writeNTriples };
