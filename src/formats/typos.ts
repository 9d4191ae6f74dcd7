const SHORTEST = 4;

/** Finds the names that are one slip of the keyboard away from a given one. */
export class TypoIndex {
  private readonly buckets = new Map<string, Set<string>>();

  add(name: string): void {
    if (name.length < SHORTEST) return;
    for (const key of keysOf(name, name.length)) {
      const bucket = this.buckets.get(key);
      if (bucket === undefined) this.buckets.set(key, new Set([name]));
      else bucket.add(name);
    }
  }

  /** Names that differ in a digit are a series and no slip, and short names are all alike. */
  near(name: string): string[] {
    const found = new Set<string>();
    for (let length = name.length - 1; length <= name.length + 1; length++)
      for (const key of keysOf(name, length))
        for (const known of this.buckets.get(key) ?? []) if (isSlip(name, known)) found.add(known);
    return [...found].sort();
  }
}

/** One slip spares either the first letter or the last two. */
function keysOf(name: string, length: number): string[] {
  const digits = name.replace(/\D+/g, '');
  const lower = name.toLowerCase();
  return [`${length} ${digits} ${lower[0]}-`, `${length} ${digits} -${lower.slice(-2)}`];
}

/** One letter added, dropped or changed, two neighbours swapped, or only the case different. */
function isSlip(typed: string, known: string): boolean {
  if (typed === known) return false;
  let i = 0;
  while (typed[i] === known[i]) i++;
  const [rest, knownRest] = [typed.slice(i + 1), known.slice(i + 1)];
  if (typed.length > known.length) return rest === known.slice(i);
  if (typed.length < known.length) return knownRest === typed.slice(i);
  if (rest === knownRest || typed.toLowerCase() === known.toLowerCase()) return true;
  return (
    typed[i] === known[i + 1] && typed[i + 1] === known[i] && rest.slice(1) === knownRest.slice(1)
  );
}
