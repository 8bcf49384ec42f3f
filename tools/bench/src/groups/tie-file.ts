import type { Contest } from '../contest';

export const tieFile: Contest[] = [];
