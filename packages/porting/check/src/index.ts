export { checkPort } from './check-port';
export { compareRuns } from './compare-runs';
export type { CheckPortOptions } from './options';
export type { CheckReport, Difference, DiffLine, FailedVariant, Outcome, Parting, Write } from './report';
export { formatReport, type FormatOptions } from './reporting/format-report';
