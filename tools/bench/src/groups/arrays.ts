import type { Contest } from '../contest';

export const arrays: Contest[] = [];
