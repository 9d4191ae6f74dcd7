import type { ReactNode } from 'react';
import type { Entity } from '../../model/entities.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Findings } from './findings.tsx';

/** For an inspector: the types of an individual, or the parents of a class, that only a reasoner finds. */
export function InferredSection({ entity }: { readonly entity: Entity }): ReactNode {
  const isInferable = entity.kind === 'Class' || entity.kind === 'NamedIndividual';
  const { value } = useEngine('hierarchy.inferred', isInferable ? { entity } : undefined, {
    lane: 'background',
    label: 'Classifying',
  });
  if (value?.iri !== entity.iri) return null;
  return value.lists.map((list) => list.count > 0 && <Findings key={list.title} {...list} />);
}
