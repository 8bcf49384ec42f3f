/** Node's Buffer converts text several times as fast as what a browser has. */
export const NodeBuffer = globalThis.Buffer as typeof Buffer | undefined;

/** Room for the bytes of an everyday line, so that converting one allocates only the result. */
export const SCRATCH_SIZE = 4096;

let scratch: Buffer | undefined;

/** That room, which the next caller overwrites. Only Node has it. */
export const scratchBuffer = (): Buffer => (scratch ??= NodeBuffer!.alloc(SCRATCH_SIZE));
