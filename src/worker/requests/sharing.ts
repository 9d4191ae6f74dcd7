import { toLatex } from '../../formats/dl/latex.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { axiomsIn } from '../../operations/changing/changed.ts';
import { baseName } from '../../operations/files/paths.ts';
import type { Context } from '../context.ts';
import {
  fromFragment,
  toFragment,
  type SharedFile,
  type SharedView,
} from '../workspace/share-link.ts';
import { save } from './files.ts';
import { create } from './workspace.ts';

/** The part of a link after `#`. It holds the files as Save would write them, and no history. */
export async function fragment(context: Context, { view }: { view: SharedView }): Promise<string> {
  const { workspace } = context;
  // The folders that the files lie in say who made them, and only their differences matter.
  const folder = commonFolder(
    [...workspace.files.map(({ document }) => document), ...workspace.assembly.shelf].map(
      ({ name }) => name,
    ),
  );
  const files: SharedFile[] = [];
  for (const { id, document, assembled } of workspace.files) {
    const { bytes } = await save(context, { file: id });
    files.push({
      name: document.name.slice(folder.length),
      format: document.format,
      role: assembled.role,
      bytes,
    });
  }
  for (const { id, name } of workspace.assembly.shelf.filter((each) => each.name.endsWith('.xml')))
    files.push({
      name: name.slice(folder.length),
      role: 'trusted',
      bytes: await workspace.originals.bytesOf(id),
    });
  const { assembly, spelling } = workspace;
  return toFragment({
    files,
    uniqueNames: assembly.uniqueNames,
    spelling,
    view: { ...view, file: view.file?.slice(folder.length) },
  });
}

function commonFolder(names: readonly string[]): string {
  let folder = names[0]?.replace(/[^/]*$/, '') ?? '';
  while (!names.every((name) => name.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

/** Opens a link as a workspace of its own, so that it overwrites nothing. */
export async function open(
  context: Context,
  given: { fragment: string; transient: boolean },
): Promise<SharedView> {
  const { files, view, uniqueNames, spelling } = fromFragment(given.fragment);
  await create(context, {
    files: files.map(({ bytes, ...file }) => ({ ...file, content: new Blob([bytes as BlobPart]) })),
    example: { id: 'shared', title: baseName(files.at(0)?.name ?? '') },
    uniqueNames,
    spelling,
    transient: given.transient,
  });
  return view;
}

/** These axioms, or all those of a file, in LaTeX. */
export function latex(
  { ontology, reading }: Context,
  given: { axioms: readonly LogicalAxiom[] } | { file: string },
): string {
  const axioms = 'axioms' in given ? given.axioms : axiomsIn(reading.contentOf(given.file));
  const printer = printerOf(ontology, { labels: true, also: axioms });
  return toLatex(axioms.map((axiom) => printer.axiom(axiom)));
}
