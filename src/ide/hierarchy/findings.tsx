import type { ReactNode } from 'react';
import type { Assurance, FindingList } from '../../worker/requests/hierarchy.ts';
import type { AxiomView } from '../../worker/views.ts';
import { showWhy } from '../why/subject.ts';
import { EntityLink } from '../ui/axiom.tsx';
import { Button } from '../ui/button.tsx';
import { openAxiomMenu } from '../ui/menu.tsx';
import { Count, More, Notice } from '../ui/notice.tsx';
import './hierarchy.css';

export function WhyButton({ axiom }: { readonly axiom: AxiomView }): ReactNode {
  return (
    <Button
      look="quiet"
      className="why"
      onContextMenu={(event) => openAxiomMenu(axiom, event)}
      aria-label={`Why ${axiom.text}?`}
      onClick={() => showWhy(axiom)}
    >
      Why?
    </Button>
  );
}

/** Says so if what is shown may not be all, or means nothing. */
export function AssuranceNotice({ inconsistency, doubt }: Assurance): ReactNode {
  if (inconsistency !== undefined)
    return (
      <Notice tone="conflict" actions={<WhyButton axiom={inconsistency} />}>
        The ontology is inconsistent, so nothing useful can be inferred.
      </Notice>
    );
  return doubt !== undefined && <Notice tone="unknown">More may follow, because {doubt}.</Notice>;
}

export function Findings({ title, findings, count }: FindingList): ReactNode {
  return (
    <section className="findings" aria-label={title}>
      <h3 className="row section-title">
        {title} <Count value={count} />
      </h3>
      {findings.map(({ entity, name, axiom }) => (
        <div key={entity.iri} className="row">
          <EntityLink entity={entity} name={name} />
          <WhyButton axiom={axiom} />
        </div>
      ))}
      {count === 0 && <p className="row muted">None</p>}
      <More count={count - findings.length} />
    </section>
  );
}
