import { SCORING_GUIDE, TREE_GUIDE } from './cuts.ts';
import type { Guide } from './guide.ts';
import { MIPS_GUIDE } from './mips.ts';

export const GUIDES = {
  mips: MIPS_GUIDE,
  scoring: SCORING_GUIDE,
  tree: TREE_GUIDE,
} satisfies Record<string, Guide>;

export type Algorithm = keyof typeof GUIDES;
