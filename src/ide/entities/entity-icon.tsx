import {
  ArrowRight,
  Circle,
  CircleAlert,
  CircleEqual,
  Diamond,
  Hash,
  Tag,
  Type,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Entity, EntityKind } from '../../model/entities.ts';
import { useHealth } from '../state/health.ts';

const ICONS: Record<EntityKind, LucideIcon> = {
  Class: Circle,
  ObjectProperty: ArrowRight,
  DataProperty: Hash,
  AnnotationProperty: Tag,
  NamedIndividual: Diamond,
  Datatype: Type,
};

export function useUnsatisfiable({ kind, iri }: Entity): 'root' | 'derived' | undefined {
  return useHealth(({ unsatisfiable }) =>
    kind === 'NamedIndividual' ? undefined : unsatisfiable.get(iri),
  );
}

/** The sign of an entity's kind, or of its being defined or unsatisfiable. */
export function EntityIcon({
  entity,
  isDefined,
}: {
  readonly entity: Entity;
  readonly isDefined?: boolean;
}): ReactNode {
  const unsatisfiable = useUnsatisfiable(entity);
  if (unsatisfiable !== undefined)
    return (
      <CircleAlert
        className="entity-icon"
        data-unsatisfiable={unsatisfiable}
        role="img"
        aria-hidden={false}
        aria-label="can have no instances"
      />
    );
  const Icon = isDefined ? CircleEqual : ICONS[entity.kind];
  return <Icon className="entity-icon" aria-hidden />;
}
