// For perltie's own packages. Nothing here is promised to users.
export type { Alphabet } from './alphabet';
export { type Chomped, chompWith, type Ending, NEWLINE } from './chomp';
export { dumperIn } from './dumper/dumper';
export { cmpIn, sortIn } from './sort';
export { sprintfIn, sprintfList } from './sprintf/sprintf';
export { substrIn } from './substr';
export { countIn, trIn } from './tr/tr';
