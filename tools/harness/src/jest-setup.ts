import fc from 'fast-check';

// The same cases on every run. Set FC_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 1) });

// A warning that no test expects fails the test. One that expects it mocks `process.emitWarning`.
process.emitWarning = (warning) => {
  throw new Error(`Unexpected warning: ${String(warning)}`);
};
