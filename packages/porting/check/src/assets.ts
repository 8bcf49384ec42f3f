import { join } from 'node:path';

// This module lies directly in `src`, where `__dirname` leads to the same files before and after the build.
export const SUPERVISOR = join(__dirname, 'running', 'perltie-supervise.pl');
export const PERL_TRACER_FOLDER = join(__dirname, 'tracing');
