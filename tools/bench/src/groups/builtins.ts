import type { Contest } from '../contest';

export const builtins: Contest[] = [];
