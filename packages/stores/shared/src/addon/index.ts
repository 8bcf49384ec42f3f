// All that touches the `lmdb` package (3.5) is in this folder. The rest of the store sees a Database and a Gate.
//
// | the addon's fault                                                 | the workaround                                 |
// | ----------------------------------------------------------------- | ---------------------------------------------- |
// | Opening a file undoes a commit that another process is making.    | gate.ts                                        |
// | A terminated worker never frees the mutexes that it holds.        | turn.ts, presence.ts                           |
// | A call in a worker that was told to terminate aborts the process. | termination.ts                                 |
// | The data file is opened without close-on-exec.                    | inheritance.ts                                 |
// | The last process to close a file destroys mutexes still in use.   | environment.ts: openWithLiveMutexes            |
// | Threads share a file's first locks, even when those are gone.     | environment.ts: openEnvironment                |
// | Opening waits for the writer, and no database is ever forgotten.  | environment.ts: construct                      |
// | Its shared reader is stale until a timer fires.                   | environment.ts: newReader                      |
// | A large value is a window on the file, and outlasts no commit.    | environment.ts: lend                           |
// | Setting up a range takes five times as long as a seek.            | cursor.ts                                      |
// | An interrupted transaction is believed to be still under way.     | database.ts: isSpent                           |
// | An empty commit leaves it a stale list of free pages.             | database.ts: maxFreeSpaceToRetain              |
// | A map that grows moves under the feet of other threads.           | database.ts: mapSizeFor                        |
// | During a write, `get` ignores the reader that it is given.        | database.ts: Moment                            |
// | Its manual and its types leave out parts that we need.            | load.ts, which refuses a version that lacks one |
export { Database, type Moment } from './database';
export { Gate } from './gate';
export { lmdb as loadAddon } from './load';
