import type { Config } from 'jest';

const GROUPS = ['core', 'handlers', 'functions', 'stores', 'porting'];
const inEachGroup = (path: string) => GROUPS.map((group) => `<rootDir>/packages/${group}/${path}`);

const config: Config = {
  testMatch: ['<rootDir>/{packages/*,tools}/*/test/**/*.test.ts'],
  transform: { '\\.ts$': 'ts-jest' },
  // Tests import by package name, as users do, and get the source.
  moduleNameMapper: {
    '^perltie$': '<rootDir>/packages/core/core/src',
    '^@perltie/([\\w-]+)/internal$': inEachGroup('$1/src/internal'),
    '^@?perltie/([\\w-]+)$': [...inEachGroup('$1/src'), '<rootDir>/tools/$1/src'],
  },
  setupFilesAfterEnv: ['<rootDir>/tools/harness/src/jest-setup.ts'],
  // Many tests wait on a server or a child process, so jest's habit of leaving one core free would waste it.
  maxWorkers: '100%',
  // On a busy machine, a worker that has nothing open can take longer than jest's half second to free its heap.
  workerGracefulExitTimeout: 10_000,
  restoreMocks: true,
  testTimeout: 60_000,
};

export default config;
