import type { Feature } from '../feature.ts';
import { OfflineKeeper } from './keeper.ts';

export default { residents: [OfflineKeeper] } satisfies Feature;
