import { expect, test } from 'vitest';
import { Domain } from '../../dynamics/actions/domain.ts';
import { Run } from '../../dynamics/actions/run.ts';
import { Simulation } from '../../dynamics/actions/simulation.ts';
import { parseCalls } from '../../formats/dl/fragments.ts';
import { Budget } from '../../model/budget.ts';
import { ontologyOf } from '../../testing/dl.ts';
import { factText, filmOfKnowledge } from './film.ts';
import { LIBRARY } from './testing/examples.ts';
import { printerFor } from './wording.ts';

/** The occluded facts of each state after the first. */
function hatched(text: string, plan: string): string[][] {
  const ontology = ontologyOf(text);
  const domain = new Domain(ontology, ontology.files[0].document.script);
  const actions = parseCalls(plan, ontology).map((call) => domain.ground(call));
  const simulation = new Simulation(new Run(domain, actions));
  const printer = printerFor(ontology, actions, []);
  return filmOfKnowledge(simulation, actions.length, [], printer, new Budget())
    .states.slice(1)
    .map((facts) =>
      facts
        .filter(({ occluded }) => occluded)
        .map(factText)
        .sort(),
    );
}

test('a region frees the facts that surely lie in it', () => {
  expect(hatched(LIBRARY, 'loose')).toEqual([['access(dirk, slub)']]);
});

test('a region is read in the state before its step', () => {
  const text = `Outside(bike); ¬Outside(sofa); Pet(cat)
    action rain { occlude Wet in Outside }
    action carry { post Outside(sofa) }`;
  expect(hatched(text, 'rain; carry; rain')).toEqual([
    ['Wet(bike)'],
    [],
    ['Wet(bike)', 'Wet(sofa)'],
  ]);
});

test('an occlusion whose condition is false frees nothing, and one in doubt may', () => {
  const text = `¬Open(roof); Inside(sofa)
    action rain {
      occlude if Open(roof) then Wet(floor)
      occlude if Open(roof) then Wet in Inside
      occlude if Open(door) then Wet(mat)
      occlude if Open(door) then Cold in Inside
    }`;
  expect(hatched(text, 'rain')).toEqual([['Cold(sofa)', 'Wet(mat)']]);
});
