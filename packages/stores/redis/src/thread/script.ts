import { createHash } from 'node:crypto';
import main from '../lua/main.lua';
import operations from '../lua/operations.lua';
import stage from '../lua/stage.lua';
import table from '../lua/table.lua';
import volume from '../lua/volume.lua';

/** Each part uses what those before it define. */
export const SCRIPT = [volume, table, operations, stage, main].join('\n');

export const SCRIPT_DIGEST = createHash('sha1').update(SCRIPT).digest('hex');
