import { CLEANING_GUIDE, UPDATE_GUIDE } from './abox.ts';
import { SCORING_GUIDE, TREE_GUIDE } from './cuts.ts';
import type { Guide } from './guide.ts';
import { LASSO_GUIDE } from './lasso.ts';
import { MIPS_GUIDE } from './mips.ts';
import { TABLEAU_GUIDE } from './tableau.ts';
import { WITNESS_GUIDE } from './witness.ts';

export const GUIDES = {
  mips: MIPS_GUIDE,
  scoring: SCORING_GUIDE,
  tree: TREE_GUIDE,
  witness: WITNESS_GUIDE,
  update: UPDATE_GUIDE,
  cleaning: CLEANING_GUIDE,
  tableau: TABLEAU_GUIDE,
  lasso: LASSO_GUIDE,
} satisfies Record<string, Guide>;

export type Algorithm = keyof typeof GUIDES;
