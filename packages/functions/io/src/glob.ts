import { HandleBinding } from '@perltie/core/internal';
import { PlainHandler } from './plain-handler';
import type { Separator } from './reading/record-reader';

/** Perl's `*FH`: the state of a handle. A handle that is used in two dialects is two objects with one Glob. */
export class Glob extends HandleBinding {
  declare plain: PlainHandler;
  separator: Separator = '\n';
  lineNumber = 0;
  autoflush = false;

  constructor(plain = new PlainHandler()) {
    super(plain);
  }

  /** The separator carries over, since in Perl it belongs to no handle. */
  protected override setFileAside(): () => void {
    const { plain, separator, lineNumber, autoflush } = this;
    Object.assign(this, { plain: new PlainHandler(), lineNumber: 0, autoflush: false });
    return () => {
      const inner = this.plain;
      Object.assign(this, { plain, separator, lineNumber, autoflush });
      inner.CLOSE();
    };
  }
}
