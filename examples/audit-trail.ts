// A handler of one's own: settings that report every change, with the old value, to a function given at tie.
import { ExtraHash } from 'perltie/extra-hash';
import { local, say, tie } from 'perltie/script';

class Audited extends ExtraHash<string, [report: (change: string) => void]> {
  override STORE(key: string, value: string) {
    this.extra[0](`${key}: ${this.FETCH(key) ?? 'unset'} -> ${value}`);
    super.STORE(key, value);
  }
  override DELETE(key: string) {
    this.extra[0](`${key}: removed`);
    return super.DELETE(key);
  }
}

const setting = tie({}, Audited, (change) => say(`audit: ${change}`));
setting.level = 'warn';
local(setting, 'level', 'debug', () => say(`working at ${setting.level}`));
local(setting, 'trace', 'on', () => say(`tracing is ${setting.trace}`));
