import type { ReactNode } from 'react';
import { Segmented } from '../ui/button.tsx';
import { BuildPanel } from './build-panel.tsx';
import { DataPicture } from './data-picture.tsx';
import { Models } from './models.tsx';
import { PairPicture } from './pair-picture.tsx';
import { usePreviewing, useTypes, type Picture } from './state.ts';
import './types.css';
import { WitnessRegion } from './witness-region.tsx';
import { Tag } from '../ui/notice.tsx';

const TITLES: Record<Picture, string> = {
  lattice: 'Lattice',
  table: 'Table',
  witness: 'Witness',
  build: 'Build',
  pair: 'Pair',
  data: 'Individuals',
};

/** What kinds of thing the ontology allows, and how a change would alter that. */
export default function TypesView(): ReactNode {
  const picture = useTypes((state) => state.picture);
  const { previewed } = usePreviewing();
  return (
    <div className="pane">
      <div className="toolbar">
        <Segmented
          label="Picture"
          value={picture}
          options={TITLES}
          onChange={(chosen) => useTypes.setState({ picture: chosen })}
        />
        {previewed && <Tag tone="accent">preview</Tag>}
      </div>
      {(picture === 'lattice' || picture === 'table') && <Models as={picture} />}
      {picture === 'witness' && <WitnessRegion />}
      {picture === 'build' && <BuildPanel />}
      {picture === 'pair' && <PairPicture />}
      {picture === 'data' && <DataPicture />}
    </div>
  );
}
