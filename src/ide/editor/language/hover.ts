import type { Hover } from '../../../worker/requests/language.ts';
import { call } from '../../engine/engine.ts';
import { KIND_NAMES } from '../../entities/kinds.ts';
import { useHealth } from '../../state/health.ts';
import type { monaco } from '../monaco.ts';
import { pointOf, verbatim } from './points.ts';

const LONGEST_DEFINITION = 700;
const MOST_REMARKS = 6;

const STATUS = {
  root: '**Can have no instances:** it has a conflict of its own.',
  derived: '**Can have no instances,** because it depends on another that cannot.',
};

function aboutEntity({
  entity,
  title,
  iri,
  definition,
  isDeprecated,
}: NonNullable<Hover['entity']>): string {
  const status = useHealth.getState().unsatisfiable.get(entity.iri);
  const isLong = definition !== undefined && definition.length > LONGEST_DEFINITION;
  return [
    `**${verbatim(title.trim())}** · ${isDeprecated ? 'deprecated ' : ''}${KIND_NAMES[entity.kind]}`,
    status && STATUS[status],
    definition && verbatim(definition.slice(0, LONGEST_DEFINITION)) + (isLong ? '…' : ''),
    iri && `\`${iri.replaceAll('`', '%60').replace(/\s/g, encodeURIComponent)}\``,
  ]
    .filter((paragraph) => paragraph)
    .join('\n\n');
}

export const HOVER: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const hover = await call('language.hover', pointOf(model, position)).catch(() => undefined);
    if (hover === undefined) return undefined;
    const { range, entity, block, sentence = '', remarks } = hover;
    const notes = [...new Set(remarks)]
      .slice(0, MOST_REMARKS)
      .map((remark) => `- ${verbatim(remark)}`);
    const words = block === undefined ? verbatim(sentence) : block.replace(/^/gm, '    ');
    const parts = [entity === undefined ? words : aboutEntity(entity)];
    if (notes.length > 0) parts.push(`This axiom is annotated with\n\n${notes.join('\n')}`);
    return { range, contents: parts.map((value) => ({ value })) };
  },
};
