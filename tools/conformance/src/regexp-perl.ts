import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { PerltieError } from 'perltie';
import { type Match, match, matchAll, qr, quotemeta, split, subst } from 'perltie/regexp';

/** Something to ask of a pattern. The default is its first match. */
export interface Question {
  ask?: 'match' | 'all' | 'subst' | 'split' | 'quotemeta';
  pattern: string;
  flags: string;
  subject: string;
  limit?: number;
}

/** A value, with `null` for `undef`; or an error, which for us is its code. */
export type Answer = { value: unknown } | { error: string };

export function perlAnswers(questions: readonly object[]): Answer[] {
  const input = questions.map((question) => `${JSON.stringify(question)}\n`).join('');
  const script = join(__dirname, '..', 'regexp-answers.pl');
  const lines = execFileSync('perl', [script], { input, encoding: 'utf8', maxBuffer: Infinity }).trimEnd();
  return lines.split('\n').map((line) => JSON.parse(line) as Answer);
}

const withNulls = (texts: readonly string[]) => Array.from(texts, (text) => text ?? null);

/** Perl counts offsets in characters. */
const located = (found: Match) => [[...found.prematch].length, ...withNulls(found)];

/** A pattern runs on the matcher while it is new, and natively once `native` is read. If they differ, this gives both. */
export function ourAnswer(question: Question): Answer {
  const first = answerOnce(question);
  if ('error' in first || !qr(question.pattern, question.flags).native) return first;
  const second = answerOnce(question);
  return isDeepStrictEqual(first, second) ? first : { value: { first, second } };
}

function answerOnce({ ask = 'match', pattern, flags, subject, limit }: Question): Answer {
  try {
    const re = qr(pattern, flags);
    if (ask === 'all') return { value: Array.from(matchAll(subject, re), located) };
    if (ask === 'subst') return { value: subst(subject, re, ([text]) => `<${text}>`, 'g') };
    if (ask === 'split') return { value: withNulls(split(re, subject, limit)) };
    if (ask === 'quotemeta') return { value: quotemeta(subject) };
    const found = match(subject, re);
    return { value: found && withNulls(found) };
  } catch (error) {
    if (error instanceof PerltieError) return { error: error.code };
    throw error;
  }
}

/** `refuses` is a clear error where Perl has an answer. `differs` is a wrong answer, or none where Perl has an error. */
export type Verdict = 'agrees' | 'refuses' | 'differs';

export function verdictOn(ours: Answer, perl: Answer): Verdict {
  if ('error' in ours) return 'error' in perl ? 'agrees' : 'refuses';
  return 'value' in perl && JSON.stringify(ours.value) === JSON.stringify(perl.value) ? 'agrees' : 'differs';
}

/** The questions that we and the installed Perl answer differently, with both answers. */
export function disagreements(questions: readonly Question[]): object[] {
  return perlAnswers(questions).flatMap((perl, index) => {
    const ours = ourAnswer(questions[index]);
    return verdictOn(ours, perl) === 'agrees' ? [] : [{ ...questions[index], perl, ours }];
  });
}
