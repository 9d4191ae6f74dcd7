import { call } from '../engine/engine.ts';
import { copyText } from '../ui/export.ts';

export async function copyProblems(): Promise<void> {
  const text = await call('problems.asMarkdown', undefined, {
    lane: 'job',
    label: 'Writing the report',
  });
  await copyText(text, 'the problems as Markdown');
}
