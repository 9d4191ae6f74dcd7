import type { Definition } from '../../model/definitions.ts';
import type { Command, QuestionTemplate } from '../feature.ts';
import { contributed } from '../state/features.ts';
import { useWorkspace } from '../state/workspace.ts';
import type { MenuGroups } from '../ui/menu.tsx';

function hasAny(kinds: readonly Definition['kind'][] | undefined): boolean {
  const { files } = useWorkspace.getState();
  return kinds?.some((kind) => files.some(({ blocks }) => blocks.includes(kind))) ?? true;
}

async function fillIn(template: QuestionTemplate): Promise<void> {
  const { askByTemplate } = await import('./template-dialog.tsx');
  await askByTemplate(template);
}

/** The templates as commands of the palette. */
export function templateCommands(templates: readonly QuestionTemplate[]): Command[] {
  return templates.map((template) => ({
    id: `template ${template.title}`,
    title: template.title,
    group: 'Ask',
    enabled: () => hasAny(template.needs),
    run: () => fillIn(template),
  }));
}

export function templateChoices(): MenuGroups {
  const offered = contributed('questionTemplates').filter(({ needs }) => hasAny(needs));
  return [offered.map((template) => ({ title: template.title, run: () => fillIn(template) }))];
}
