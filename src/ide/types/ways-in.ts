import type { AxiomView } from '../../worker/views.ts';
import { openPreview } from '../changes/preview.ts';

export function contractAxiom({ axiom, text }: AxiomView): void {
  openPreview({ verb: 'contract', by: [axiom], title: `${text} should not follow` });
}

export function keepAndRevise({ axiom, text }: AxiomView): void {
  openPreview({ verb: 'revise', by: [axiom], title: `Keep ${text}` });
}

export function trustTheData(): void {
  openPreview({ verb: 'contract', title: 'Trust the data' });
}
