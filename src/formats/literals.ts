import { literal, type Literal } from '../model/entities.ts';
import { RDF, RDF_LANG_STRING, XSD_STRING, type Iri } from '../model/vocabulary.ts';

const PLAIN_LITERAL = `${RDF}PlainLiteral`;
const TAGGED = /^(.*)@([A-Za-z]+(?:-[A-Za-z0-9]+)*)?$/s;

/** The literal as written, with the several spellings of plain and tagged strings made one. */
export function literalOf(lexical: string, datatype: Iri = XSD_STRING, language = ''): Literal {
  if (language !== '' || datatype === RDF_LANG_STRING)
    return literal(lexical, XSD_STRING, language);
  if (datatype !== PLAIN_LITERAL) return literal(lexical, datatype);
  const [, text = lexical, tag = ''] = TAGGED.exec(lexical) ?? [];
  return literal(text, XSD_STRING, tag);
}
