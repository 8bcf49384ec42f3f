import type { Repeat } from '../syntax/tree';
import { hasJoiner } from '../unicode/breaks/clusters';
import { ANY } from '../unicode/classes';
import { generalLoop } from './general-loop';
import type { Context, Program } from './program';
import type { Step } from './run';
import { SetLoop } from './set-loop';

/**
 * `\X+` and its kin. In most text each cluster is one character, and the loop can be the far quicker `.+`. A search
 * reads the rest of its subject to find that out only when it has gone on for long.
 */
export function clusterLoop(program: Program, node: Repeat, next: Step, context: Context): Step {
  const ofClusters = generalLoop(program, node, next, context);
  const ofCharacters = new SetLoop(program, ANY, node, next, context).enter;
  // In the search with this id, each cluster from `plainFrom` on is one character.
  let search = -1;
  let plainFrom = Infinity;
  return (run) => {
    if (search !== run.id && run.deadEnds.isNeeded) {
      const rest = run.subject.slice(run.earliest);
      search = run.id;
      plainFrom = hasJoiner(rest) || rest.includes('\r\n') ? Infinity : run.earliest;
    }
    return search === run.id && run.at >= plainFrom ? ofCharacters(run) : ofClusters(run);
  };
}
