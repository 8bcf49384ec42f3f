// Races generated patterns against the installed Perl, on subjects that nearly match, with the built package:
//   npx ts-node tools/conformance/src/regexp-race.ts [PATTERNS] [SEED]
import fc from 'fast-check';
import { PerltieError } from 'perltie';
import { match, qr } from 'perltie/regexp';
import { perlAnswers } from './regexp-perl';

/** Where Perl answers in t milliseconds, we should in this many. */
const allowedFor = (t: number) => 3 * t + 20;

/** A case that takes Perl more milliseconds than this is dropped, with its longer forms. */
const PATIENCE = 100;
const ROUNDS = [12, 100, 1000, 15_000];

const oneOf = (list: string) => fc.constantFrom(...list.split('  '));
const joined = (part: fc.Arbitrary<string>, minLength: number, maxLength: number, separator = '') =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
const inTurn = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));

const atom = oneOf(String.raw`.  .  \w  \s  \S  a  a  [ab]  [^,]  ,  b`);
const quantifier = oneOf('*  *  +  +  *?  +?  ?  {2,}  {0,40}  {3}  {11}  *+');
const assertion = oneOf(String.raw`\b  (?=a)  (?!b)  (?<=a)  ,  ab  \x20`);

function body(depth: number): fc.Arbitrary<string> {
  const parts = [atom, inTurn(atom, quantifier), inTurn(atom, quantifier), assertion];
  if (depth > 0) {
    const group = inTurn(oneOf('(  (  (?:  (?:  (?>  (?=  (?!'), joined(body(depth - 1), 1, 2, '|'), fc.constant(')'));
    parts.push(group, inTurn(group, quantifier), inTurn(group, quantifier));
  }
  return joined(fc.oneof(...parts), 1, 3);
}

const ending = oneOf(String.raw`=  =  =\d  $  =$  [=!]  \d  b=  (?:=|!!)  \1=  \1\d  \1$  \b=  (?==)`);
const text = (maxLength: number) => fc.string({ unit: fc.constantFrom(...'aaab, =\n1'), maxLength });

/** The subject is `round` many times over, between `before` and `after`. */
type Race = Record<'pattern' | 'flags' | 'before' | 'round' | 'after', string>;

const latinRaces = fc.record({
  pattern: inTurn(fc.constantFrom('', '', '^'), joined(fc.oneof(body(1), body(1), body(1), body(2)), 1, 2), ending),
  flags: fc.constantFrom('', '', 'i', 's', 'm'),
  before: text(3),
  round: fc.string({ unit: fc.constantFrom(...'aaab, '), minLength: 1, maxLength: 4 }),
  after: text(3),
});

function inCyrillic(race: Race): Race {
  const [pattern, before, round, after] = [race.pattern, race.before, race.round, race.after].map((part) =>
    part.replaceAll('a', 'я'),
  );
  return { pattern, flags: race.flags, before, round, after };
}

const races = fc.oneof(latinRaces, latinRaces, latinRaces, latinRaces.map(inCyrillic));

/** The length of the match, -1 for none, or an error's code; and the milliseconds of CPU time that it took. */
function ourRun(pattern: string, flags: string, subject: string): [number | string, number] {
  const start = process.cpuUsage();
  let answer: number | string;
  try {
    answer = match(subject, qr(pattern, flags))?.[0].length ?? -1;
  } catch (error) {
    if (!(error instanceof PerltieError)) throw error;
    answer = error.code;
  }
  const { user, system } = process.cpuUsage(start);
  return [answer, (user + system) / 1000];
}

const [count = 500, seed = 1] = process.argv.slice(2).map(Number);
let running = fc.sample(races, { numRuns: count, seed });
let raced = 0;
let lost = 0;
for (const rounds of ROUNDS) {
  const questions = running.map(({ pattern, flags, before, round, after }) => {
    const pieces = [before, round, after].map((piece, index) => [piece, index === 1 ? rounds : 1]);
    return { ask: 'time', pattern, flags, pieces, patience: PATIENCE };
  });
  const answers = perlAnswers(questions);
  running = running.filter((race, index) => {
    const perl = answers[index];
    if ('error' in perl) return false;
    const [wanted, perlTime] = perl.value as [number, number];
    const run = () => ourRun(race.pattern, race.flags, race.before + race.round.repeat(rounds) + race.after);
    let [answer, time] = run();
    // The process is also charged for V8's compiler and collector, so a near miss gets a second try.
    if (time > allowedFor(perlTime) && time < 10 * allowedFor(perlTime)) [answer, time] = run();
    raced++;
    if (answer === wanted && time <= allowedFor(perlTime)) return true;
    lost++;
    const outcome = answer === wanted ? '' : `; ${answer} against ${wanted}`;
    console.log(`${time.toFixed()} ms against ${perlTime.toFixed(1)}${outcome}`, JSON.stringify({ ...race, rounds }));
    return false;
  });
}
console.log(`${raced} searches, of which ${lost} were too slow or wrong`);
if (lost > 0) process.exitCode = 1;
