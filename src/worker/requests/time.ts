import type { Definition } from '../../model/definitions.ts';
import type { Script } from '../../model/script.ts';
import { localName } from '../../model/vocabulary.ts';
import type { Context } from '../context.ts';

export interface BlockHead {
  /** The id of its file. */
  readonly file: string;
  readonly kind: Definition['kind'];
  readonly name: string;
  readonly parameters: readonly string[];
  /** The name, with the parameters if there are any. */
  readonly head: string;
}

function scriptsOf({ reading }: Context): { file: string; script: Script }[] {
  return reading.assembly.files
    .filter(({ role }) => role !== 'inactive')
    .map(({ record, ontology, index }) => ({
      file: record.id,
      script: ontology.files[index].document.script,
    }));
}

/** The actions, programs, automata, systems and traces. */
export function blocks(context: Context): BlockHead[] {
  return scriptsOf(context).flatMap(({ file, script }) =>
    script.definitions.flatMap((definition) => {
      if (!('name' in definition)) return [];
      const { kind, name } = definition;
      const parameters =
        kind === 'action' ? definition.parameters.map(({ iri }) => localName(iri)) : [];
      const head = parameters.length === 0 ? name : `${name}(${parameters.join(', ')})`;
      return { file, kind, name, parameters, head };
    }),
  );
}
