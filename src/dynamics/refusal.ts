import { Refusal } from '../model/errors.ts';

/** Declines what is undecidable or has no meaning, and says the way round it. */
export function refuse(message: string, remedy: string): never {
  throw new Refusal('unsupported', message, remedy);
}
