import { join } from 'node:path';

// This module lies directly in `src`, where `__dirname` leads to the same files before and after the build.
export const DBM_READER = join(__dirname, 'dbm', 'perltie-read-dbm.pl');
