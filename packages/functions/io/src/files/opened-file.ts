import { PerltieError } from '@perltie/core';
import { beforeEmptying, type FileUse, systemError, tryToFlush } from '@perltie/core/internal';
import { encodeText } from '@perltie/text';
import type { Access } from '../mode';
import { Descriptor } from './descriptor';
import { files } from './host';

const dropped = /* @__PURE__ */ new FinalizationRegistry<{ fd: number; use: FileUse }>(({ fd, use }) => {
  use.close();
  files().close(fd, () => {});
});

/** A file that was opened by its path. If the program drops it, it is closed when it is collected. */
export class OpenedFile extends Descriptor {
  constructor(path: string, access: Access) {
    super(openPath(path, access), path, access.appends);
    dropped.register(this, { fd: this.fd, use: this.use }, this);
    try {
      if (this.firstStats.isDirectory()) throw new PerltieError('EISDIR', `Cannot read ${path}: it is a directory`);
      this.use.beforeRead();
      if (access.appends && this.canSeek) this.seek(this.size());
    } catch (error) {
      this.close();
      throw error;
    }
  }

  override close(): void {
    dropped.unregister(this);
    this.use.close();
    try {
      files().closeSync(this.fd);
    } catch (error) {
      throw systemError(`Cannot close ${this.name}`, error);
    }
  }
}

function openPath(path: string, access: Access): number {
  const { openSync } = files();
  const bytes = Buffer.from(encodeText(path));
  // Perl closes a handle at the end of its scope, and to open a named pipe is to wait.
  tryToFlush('pause');
  if (access.empties) beforeEmptying(bytes);
  try {
    return openSync(bytes, access.flags);
  } catch (error) {
    throw systemError(`Cannot ${access.writes ? 'write' : 'read'} ${path}`, error);
  }
}
