import { DBFile } from '@perltie/shared';
import { useFolder } from './processes';
import { describeStore } from './suite';

const path = useFolder();

describeStore({
  hashSpec: (name) => [DBFile, path(name)],
  store: () => undefined,
  script: () => `const store = undefined, hashSpec = (name) => [DBFile, process.env.PERLTIE_DIR + '/' + name];`,
  flags: () => [],
});
