import { PerltieError } from '@perltie/core';
import { encodeText } from '@perltie/text';
import type { Access } from '../mode';
import { Descriptor } from './descriptor';
import { files, systemError } from './host';
import { flushAll } from './unflushed';

const dropped = /* @__PURE__ */ new FinalizationRegistry<number>((fd) => files().close(fd, () => {}));

/** A file that was opened by its path. If the program drops it, it is closed when it is collected. */
export class OpenedFile extends Descriptor {
  constructor(path: string, access: Access) {
    super(openPath(path, access), path, access.appends);
    dropped.register(this, this.fd, this);
    if (this.stats().isDirectory()) {
      this.close();
      throw new PerltieError('EISDIR', `Cannot read ${path}: it is a directory`);
    }
    if (access.appends) this.position = this.size();
  }

  override close(): void {
    dropped.unregister(this);
    try {
      files().closeSync(this.fd);
    } catch (error) {
      throw systemError('close', this.name, error);
    }
  }
}

function openPath(path: string, access: Access): number {
  const { openSync } = files();
  // Perl closes a handle at the end of its scope, so scripts write a file and open it again with no close between.
  flushAll();
  try {
    return openSync(Buffer.from(encodeText(path)), access.flags);
  } catch (error) {
    throw systemError(access.writes ? 'write' : 'read', path, error);
  }
}
