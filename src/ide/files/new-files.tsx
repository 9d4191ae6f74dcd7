import { useState, type ReactNode } from 'react';
import type { NewFile } from '../../worker/requests/workspace.ts';
import { Button } from '../ui/button.tsx';
import { askText, Dialog, showDialog, TextField } from '../ui/dialog.tsx';
import { addFiles, openWorkspace } from './opening.tsx';

const OWL = 'http://www.w3.org/2002/07/owl#';

/** An empty ontology with this IRI, by extension. */
const TEMPLATES = {
  dl: {
    title: 'Espalier’s notation, which can also hold questions',
    text: (iri: string) => `prefix : <${iri}#>\n\n`,
  },
  owl: {
    title: 'RDF/XML, as Protégé saves it',
    text: (iri: string) =>
      `<?xml version="1.0"?>\n<rdf:RDF xmlns="${iri}#"\n     xmlns:owl="${OWL}"\n     xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"\n     xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">\n    <owl:Ontology rdf:about="${iri}"/>\n</rdf:RDF>\n`,
  },
  ttl: {
    title: 'Turtle',
    text: (iri: string) =>
      `@prefix : <${iri}#> .\n@prefix owl: <${OWL}> .\n\n<${iri}> a owl:Ontology .\n`,
  },
  ofn: {
    title: 'OWL functional syntax',
    text: (iri: string) => `Prefix(:=<${iri}#>)\n\nOntology(<${iri}>\n\n)\n`,
  },
};

type Extension = keyof typeof TEMPLATES;

function NewOntologyDialog({ close }: { readonly close: (file?: NewFile) => void }): ReactNode {
  const [name, setName] = useState('untitled');
  const [typedIri, setIri] = useState<string>();
  const [extension, setExtension] = useState<Extension>('dl');
  const iri = typedIri ?? `http://example.org/${encodeURIComponent(name.trim())}`;
  const isValid = name.trim() !== '' && /^[a-z][\w+.-]*:[^\s<>"&#]+$/i.test(iri);
  const create = (): void =>
    close({ name: `${name.trim()}.${extension}`, content: TEMPLATES[extension].text(iri) });
  const actions = (
    <>
      <Button onClick={() => close()}>Cancel</Button>
      <Button type="submit" look="primary" disabled={!isValid}>
        Create
      </Button>
    </>
  );
  return (
    <Dialog title="New ontology" onClose={() => close()} onSubmit={create} actions={actions}>
      <TextField label="Name" value={name} onChange={setName} />
      <TextField label="IRI" value={iri} onChange={setIri} />
      <label className="field">
        Format
        <select
          className="input"
          value={extension}
          onChange={({ target }) => setExtension(target.value as Extension)}
        >
          {Object.entries(TEMPLATES).map(([each, { title }]) => (
            <option key={each} value={each}>
              {title} (.{each})
            </option>
          ))}
        </select>
      </label>
      {!isValid && (
        <p className="muted small">
          Give a name, and an IRI such as http://example.org/zoo, without spaces or #.
        </p>
      )}
    </Dialog>
  );
}

export async function newOntology(): Promise<void> {
  const file = await showDialog<NewFile>((close) => <NewOntologyDialog close={close} />);
  if (file !== undefined) await openWorkspace({ files: [file] });
}

/** A `.dl` file beside the open ones: for questions, or for axioms to try out. */
export async function newFile(): Promise<void> {
  const name = await askText({
    title: 'New file in this workspace',
    label: 'Name',
    initial: 'notes.dl',
    confirm: 'Create',
  });
  if (name !== undefined)
    await addFiles([
      { name: name.endsWith('.dl') ? name : `${name}.dl`, content: '', format: 'dl' },
    ]);
}
