import type { Budget } from '../../model/budget.ts';
import type { ValueSet } from './value-set.ts';

/** An unknown data value. */
export interface Variable {
  readonly values: ValueSet;
  /** Those from which it must differ. The relation is symmetric. */
  readonly rivals: Set<Variable>;
}

/** Variables that cannot all be given values that differ from their rivals'; none if all can. */
export function unsolvable<Given extends Variable>(
  variables: readonly Given[],
  budget: Budget,
): Given[] {
  const unvisited = withoutRoomy(variables);
  for (const start of unvisited) {
    const component = new Set([start]);
    for (const member of component) {
      for (const rival of member.rivals) if (unvisited.delete(rival)) component.add(rival);
    }
    const members = [...component];
    const isClique = members.every((each) => rivalsAmong(each, component) === members.length - 1);
    if (!(isClique ? hasMatching : hasColouring)(members, budget))
      return variables.filter((variable) => component.has(variable));
  }
  return [];
}

function rivalsAmong({ rivals }: Variable, others: ReadonlySet<Variable>): number {
  return [...rivals].filter((rival) => others.has(rival)).length;
}

/** A variable with more values than rivals can always be served last. */
function withoutRoomy(variables: readonly Variable[]): Set<Variable> {
  const tight = new Set(variables);
  for (let before = Infinity; tight.size < before;) {
    before = tight.size;
    for (const each of tight) if (each.values.size > rivalsAmong(each, tight)) tight.delete(each);
  }
  return tight;
}

function keysOf({ values }: Variable): string[] {
  return Array.from(values.values(), ({ key }) => key);
}

/** When all must differ, values are assigned along augmenting paths. */
function hasMatching(variables: readonly Variable[], budget: Budget): boolean {
  const candidates = variables.map(keysOf);
  const holders = new Map<string, number>();
  const held: (string | undefined)[] = [];
  const serve = (newcomer: number): boolean => {
    const wantedBy = new Map<string, number>();
    const displaced = [newcomer];
    for (const variable of displaced) {
      for (const key of candidates[variable]) {
        budget.tick();
        if (wantedBy.has(key)) continue;
        wantedBy.set(key, variable);
        const holder = holders.get(key);
        if (holder !== undefined) {
          displaced.push(holder);
          continue;
        }
        for (let free: string | undefined = key; free !== undefined;) {
          const taker: number = wantedBy.get(free) ?? newcomer;
          holders.set(free, taker);
          [held[taker], free] = [free, held[taker]];
        }
        return true;
      }
    }
    return false;
  };
  return variables.every((_, index) => serve(index));
}

function hasColouring(variables: readonly Variable[], budget: Budget): boolean {
  const candidates = variables.map(keysOf);
  const chosen = variables.map(() => -1);
  const isTaken = (index: number, key: string): boolean =>
    variables.some(
      (other, i) =>
        i < index && candidates[i][chosen[i]] === key && other.rivals.has(variables[index]),
    );
  let index = 0;
  while (index >= 0 && index < variables.length) {
    budget.tick();
    if (++chosen[index] === candidates[index].length) chosen[index--] = -1;
    else if (!isTaken(index, candidates[index][chosen[index]])) index++;
  }
  return index >= 0;
}
