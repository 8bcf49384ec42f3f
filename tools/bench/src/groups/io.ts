import type { Contest } from '../contest';

export const io: Contest[] = [];
