export { missingModule, type PerlEnding, runPerl, type RunPerlOptions } from './perl';
export { readPerlFile, type ReadPerlFileOptions } from './read-perl-file';
