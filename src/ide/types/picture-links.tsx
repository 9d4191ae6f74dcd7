import { Shapes, Spline } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PreviewSectionProps } from '../feature.ts';
import { Button } from '../ui/button.tsx';
import { showTypes } from './state.ts';

/** Leads from a previewed change to its pictures. */
export function PictureLinks({ proposal }: PreviewSectionProps): ReactNode {
  const { witnesses } = proposal;
  if (witnesses.length === 0) return null;
  const isAboutData = witnesses.every(({ type }) => type === undefined);
  return (
    <div className="inline padded">
      <Button
        icon={Shapes}
        onClick={() => showTypes({ picture: isAboutData ? 'data' : 'lattice', chosen: undefined })}
      >
        Models before and after
      </Button>
      {witnesses.some(({ type }) => type?.seed !== undefined) && (
        <Button icon={Spline} onClick={() => showTypes({ picture: 'witness' })}>
          Shape the witness
        </Button>
      )}
    </div>
  );
}
