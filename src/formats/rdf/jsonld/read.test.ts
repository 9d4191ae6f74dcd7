import { describe, expect, it, vi } from 'vitest';
import { LineIndex } from '../../../model/source.ts';
import { documentOf, logicOf } from '../testing/documents.ts';

const CONTEXT = {
  '@vocab': 'http://example.org/#',
  '@base': 'http://example.org/',
  owl: 'http://www.w3.org/2002/07/owl#',
  is: { '@id': 'http://www.w3.org/2000/01/rdf-schema#subClassOf', '@type': '@vocab' },
  kinds: { '@reverse': 'http://www.w3.org/2000/01/rdf-schema#subClassOf', '@type': '@vocab' },
  either: { '@id': 'owl:unionOf', '@type': '@vocab', '@container': '@list' },
};

function jsonOf(context: unknown, ...nodes: object[]): string {
  const lines = nodes.map((node) => JSON.stringify(node));
  return `{"@context": ${JSON.stringify(context)}, "@graph": [\n${lines.join(',\n')}]}`;
}

describe('JSON-LD', () => {
  it('is read through its context, with the line of each node', async () => {
    const text = jsonOf(
      CONTEXT,
      { '@id': '#A', is: { either: ['B', 'C'] }, kinds: 'D' },
      { '@id': '#age', '@type': 'owl:DatatypeProperty' },
      { '@id': '#a', age: [7, 1.5] },
    );
    const document = await documentOf('jsonld', text);
    expect(logicOf(document).sort()).toEqual([
      'DataPropertyAssertion(:age :a "1.5"^^xsd:double)',
      'DataPropertyAssertion(:age :a "7"^^xsd:integer)',
      'SubClassOf(:A ObjectUnionOf(:B :C))',
      'SubClassOf(:D :A)',
    ]);
    const lines = new LineIndex(text);
    expect(document.statements.map(({ start }) => lines.positionOf(start).line)).toEqual([
      2, 2, 3, 4, 4,
    ]);
  });

  it('takes a remote context only from the caller', async () => {
    const fetched = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('no network'));
    const text = jsonOf('https://context.invalid/owl', { '@id': 'http://example.org/#A', is: 'B' });
    await expect(documentOf('jsonld', text)).rejects.toThrow(
      'test:1:15: The context https://context.invalid/owl is remote',
    );
    const remote = async (): Promise<string> => JSON.stringify({ '@context': CONTEXT });
    expect(logicOf(await documentOf('jsonld', text, { remote }))).toEqual(['SubClassOf(:A :B)']);
    expect(fetched).not.toHaveBeenCalled();
    fetched.mockRestore();
  });

  it('names a key that the context leaves out', async () => {
    const text = jsonOf({}, { '@id': 'urn:a', '@type': 'urn:A', subClassOf: 'urn:b' });
    const { unmapped, diagnostics } = await documentOf('jsonld', text);
    expect(unmapped).toMatchObject([{ text: '"subClassOf"', logical: true }]);
    expect(diagnostics).toMatchObject([{ severity: 'warning', line: 2 }]);
  });

  it.each([
    ['{"name": "espalier"}', 'This is JSON, but not JSON-LD'],
    ['{"@id": "a",\n}', '2:1: A key in quotation marks was expected'],
    ['{"urn:p": 1, "urn:p": 2}', '1:14: The key “urn:p” is given twice'],
    ['{\n"@id": 1}', '2:1: Invalid JSON-LD syntax'],
    ['['.repeat(10_000), 'deeper than the limit'],
  ])('refuses fault %#', (text, message) =>
    expect(documentOf('jsonld', text)).rejects.toThrow(message),
  );
});
