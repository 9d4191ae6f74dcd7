import type { Change } from '../../model/change.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import type { ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import type { ConflictGroup } from '../../reasoning/dl-lite/abox/groups.ts';
import { Verdicts } from './verdicts.ts';

/** That one file's assertions contradict another's. Files are indices into `Ontology.files`. */
export interface Rivalry {
  readonly winner: number;
  readonly loser: number;
}

/** Removes the other sides of a group, or its one assertion if that is impossible by itself. */
export function keepingSide(abox: ABox, { sides }: ConflictGroup, kept: number): Change {
  const [winner] = sides[kept];
  const losers = sides.length === 1 ? sides[0] : sides.filter((_, index) => index !== kept).flat();
  const verdicts = new Verdicts(abox);
  for (const id of losers) verdicts.set(id, winner);
  return { removed: verdicts.removals(), added: [] };
}

/** The ways of trusting one file over another that would remove something. */
export function rivalriesIn(ontology: Ontology, groups: readonly ConflictGroup[]): Rivalry[] {
  const files = [...ontology.files.keys()];
  return files
    .flatMap((winner) => files.map((loser) => ({ winner, loser })))
    .filter(({ winner, loser }) => winner !== loser && ontology.files[loser].role !== 'trusted')
    .filter((rivalry) => groups.some((group) => defeatsIn(ontology, group, rivalry).length > 0));
}

/** Removes the loser's assertions that contradict one of the winner's. Other conflicts stay. */
export function trustingFile(
  abox: ABox,
  groups: readonly ConflictGroup[],
  rivalry: Rivalry,
): Change {
  const verdicts = new Verdicts(abox);
  for (const group of groups)
    for (const [id, opponent] of defeatsIn(abox.ontology, group, rivalry))
      verdicts.set(id, opponent);
  return { removed: verdicts.removals(), added: [] };
}

/** Each losing assertion, with one that it loses to. What the winner also states does not lose. */
function defeatsIn(
  ontology: Ontology,
  { sides }: ConflictGroup,
  { winner, loser }: Rivalry,
): [AxiomId, AxiomId][] {
  const isIn = (wanted: number) => (id: AxiomId) =>
    ontology.occurrences(id).some(({ file }) => file === wanted);
  const champions = sides.flatMap((side, index) => {
    const id = side.find(isIn(winner));
    return id === undefined ? [] : [{ id, index }];
  });
  return sides.flatMap((side, index) => {
    const opponent = champions.find((each) => each.index !== index);
    if (opponent === undefined) return [];
    return side
      .filter((id) => isIn(loser)(id) && !isIn(winner)(id) && !ontology.isTrusted(id))
      .map((id): [AxiomId, AxiomId] => [id, opponent.id]);
  });
}
