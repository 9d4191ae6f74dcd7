import { Copy, Redo2, TextSearch, Undo2 } from 'lucide-react';
import type { Spelling } from '../../formats/dl/spelling.ts';
import type { Command, Feature } from '../feature.ts';
import { mutate, shownFile, useWorkspace } from '../state/workspace.ts';
import { copyText } from '../ui/export.ts';
import { triggerInEditor } from './current.ts';
import { DiagnosticsKeeper } from './diagnostics.ts';

const EDITOR_ACTIONS = [
  ['editor.action.triggerSuggest', 'Complete the name at the cursor'],
  ['editor.action.quickFix', 'Quick fixes for this line'],
  ['editor.action.showHover', 'Describe the name at the cursor'],
  ['editor.action.revealDefinition', 'Go to the definition'],
  ['editor.action.goToReferences', 'Find the references'],
  ['editor.action.rename', 'Rename the name at the cursor'],
  ['editor.action.commentLine', 'Comment the lines out, or in'],
] as const;

function respelling(spelling: Spelling, name: string): Command {
  return {
    id: `spell-${spelling}`,
    title: `Write axioms in ${name}`,
    group: 'View',
    enabled: () => shownFile() !== undefined,
    run: () => mutate('workspace.respell', { file: shownFile()?.id ?? '', spelling }),
  };
}

function travelling(direction: 'undo' | 'redo'): Pick<Command, 'id' | 'group' | 'enabled' | 'run'> {
  return {
    id: direction,
    group: 'Edit',
    enabled: () => useWorkspace.getState().id !== '',
    run: () => mutate('workspace.travel', { direction }),
  };
}

export default {
  residents: [DiagnosticsKeeper],
  commands: [
    { ...travelling('undo'), title: 'Undo', keys: 'Mod+Z', icon: Undo2 },
    { ...travelling('redo'), title: 'Redo', keys: 'Mod+Shift+Z', otherKeys: 'Mod+Y', icon: Redo2 },
    {
      id: 'find',
      title: 'Find in the text',
      group: 'Edit',
      keys: 'Mod+F',
      icon: TextSearch,
      run: () => triggerInEditor('actions.find'),
    },
    {
      id: 'go-to-line',
      title: 'Go to a line',
      group: 'Edit',
      run: () => triggerInEditor('editor.action.gotoLine'),
    },
    {
      id: 'focus-editor',
      title: 'Go to the editor',
      group: 'View',
      keys: 'Mod+E',
      run: () => triggerInEditor('cancelSelection'),
    },
    ...EDITOR_ACTIONS.map(([id, title]): Command => ({
      id,
      title,
      group: 'Edit',
      run: () => triggerInEditor(id),
    })),
    respelling('symbols', 'symbols'),
    respelling('ascii', 'ASCII'),
    respelling('manchester', 'Manchester syntax'),
  ],
  axiomActions: [
    {
      title: 'Copy the axiom',
      order: 90,
      icon: Copy,
      run: ({ text }) => copyText(text, 'the axiom'),
    },
  ],
  entityActions: [
    { title: 'Copy the IRI', order: 90, icon: Copy, run: ({ iri }) => copyText(iri, 'the IRI') },
  ],
} satisfies Feature;
