import type { CheckReport, Difference, Outcome, Parting, Write } from '../report';
import { formatDiff, type Paint } from './format-diff';
import { withoutControls } from './visible';

/** The options of `formatReport`. */
export interface FormatOptions {
  /** Whether to use a terminal's colours. */
  color?: boolean | undefined;
}

const CODES = { red: 31, green: 32, bold: 1, dim: 2 };
const MOST_DIFFERENCES = 10;
const MOST_ERROR_LINES = 8;
const WIDTH = 160;

const plain: Paint = (_, text) => withoutControls(text);
const coloured: Paint = (colour, text) => `\x1b[${CODES[colour]}m${withoutControls(text)}\x1b[0m`;
const indent = (line: string) => `  ${line}`;
const shortened = (line: string) => (line.length > WIDTH ? `${line.slice(0, WIDTH)}…` : line);

/** A report as `perltie check` prints it. */
export function formatReport(report: CheckReport, options: FormatOptions = {}): string {
  const paint = options.color ? coloured : plain;
  const { verdict, perl, port, parting, differences, variant, notes } = report;
  const legend = verdict === 'varies' ? '- the first run, + the later run' : `- ${perl.file}, + ${port.file}`;
  const unshown = differences.length - MOST_DIFFERENCES;
  const paragraphs = [
    [paint('bold', headline(report)), ...(variant ? [withoutControls(`That input is saved as ${variant.saved}`)] : [])],
    parting ? formatParting(parting, report, paint) : [],
    ...differences.slice(0, MOST_DIFFERENCES).map((difference) => formatDifference(difference, legend, paint)),
    unshown > 0 ? [`There are ${unshown} more differences in the files.`] : [],
    ...[perl, port].map((outcome) => formatErrors(outcome, verdict)),
    notes.map(withoutControls),
  ];
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => `${lines.join('\n')}\n`);
  return texts.join('\n');
}

function headline({ verdict, perl, port, variant }: CheckReport): string {
  if (variant) return `${perl.file} and ${port.file} differ on a variant: ${variant.input} with ${variant.change}.`;
  if (verdict === 'varies') return `${perl.file} disagrees with itself: its results vary from run to run.`;
  if (verdict === 'different') return `${perl.file} and ${port.file} differ.`;
  return `${perl.file} and ${port.file} gave the same output, exit status and files.`;
}

function formatParting(parting: Parting, { perl, port }: CheckReport, paint: Paint): string[] {
  const side = (write: Write | undefined, { file }: Outcome, colour: 'red' | 'green') => {
    if (!write) return [paint(colour, `${file}  made no such write`)];
    const source = write.source ? [paint('dim', `    ${shortened(write.source)}`)] : [];
    return [paint(colour, `${write.file}:${write.line}  ${shortened(write.call)}`), ...source];
  };
  const lines = [...side(parting.perl, perl, 'red'), ...side(parting.port, port, 'green')];
  return [`The first write to a tied variable that differs (write ${parting.agreed + 1}):`, ...lines.map(indent)];
}

function formatDifference({ summary, diff }: Difference, legend: string, paint: Paint): string[] {
  if (diff.length === 0) return [withoutControls(`${summary}.`)];
  return [withoutControls(`${summary} (${legend}):`), ...formatDiff(diff, paint).map(indent)];
}

/** Standard error is not compared, but it tells why a program failed. */
function formatErrors({ file, status, stderr }: Outcome, verdict: CheckReport['verdict']): string[] {
  if (stderr.trim() === '' || (status === 0 && verdict !== 'different')) return [];
  const lines = stderr.split('\n').filter((line) => !/^\s+at .*(node:|node_modules)|^Node\.js v|^\s*$/.test(line));
  const crash = lines.findLastIndex((line) => /^\w*Error\b.*: /.test(line));
  const shown = crash >= 0 ? lines.slice(crash, crash + MOST_ERROR_LINES) : lines.slice(-MOST_ERROR_LINES);
  return [`From the standard error of ${file}:`, ...shown.map(shortened).map(indent)].map(withoutControls);
}
