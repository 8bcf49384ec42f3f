import { Matcher } from '../../../packages/functions/regexp/src/matcher/matcher';
import { approximationOf } from '../../../packages/functions/regexp/src/prefilter/dfa/approximator';
import { ReverseDfa } from '../../../packages/functions/regexp/src/prefilter/dfa/reverse-dfa';
import { changeFlags, NO_FLAGS } from '../../../packages/functions/regexp/src/syntax/flags';
import { PatternParser } from '../../../packages/functions/regexp/src/syntax/parser';
import { Scanner } from '../../../packages/functions/regexp/src/syntax/scanner';
import { GROUPS, LOOPS, questions, REFERENCES, UNICODE } from './regexp-patterns';

const ALPHABETS = {
  LOOPS,
  GROUPS,
  REFERENCES,
  UNICODE,
  'empty rounds': {
    ...GROUPS,
    assertions: '$ (?<!ab) (?<=|ab) (?<!) (?<=a.|b) (?<!b{2})',
    atoms: 'a b . (?:|a) (?:a|) (?:ab|a??) (?:) b{600} a{0,600}',
    openers: '(?: (?> (?= (?!',
  },
  'verbs and clusters': {
    ...GROUPS,
    atoms: String.raw`a b . \X \X (a(?-1)?b) (\X) \1 (?1)`,
    assertions: String.raw`$ \b (*PRUNE) (*THEN) (*SKIP) (*COMMIT) (*F)`,
    openers: '( (?: (?> (?= (?!',
    characters: 'aaabb\r\n\u0301🇫🇷',
  },
  'caseless references': {
    atoms: String.raw`s ss k σ (.) (s) ((?-i:k|S)) (\w+) (\b[σß]) \1 \1 \1 \R`,
    assertions: String.raw`^ $ \b \K (?<=s) (?<!ss)`,
    openers: '( (?: (?> (?!',
    flags: ['i', 'i', 'iaa', 'mi'],
    characters: 'sssSSkK\u212aΣςß𐐀𐐨\r\n',
  },
};

/** The places where the matcher finds a match, and those that the DFA lets through. */
function places({ pattern, flags, subject }) {
  const tree = new PatternParser(new Scanner(pattern, changeFlags(NO_FLAGS, flags)), new Map()).parse();
  const all = Array.from({ length: subject.length + 1 }, (_, at) => at);
  const matcher = new Matcher(tree);
  const starts = ReverseDfa.of(tree.root, subject)?.startsIn(subject, 0, Infinity);
  return {
    matching: all.filter((at) => matcher.at(subject, at, false)),
    passed: all.filter((at) => starts?.[at] ?? true),
    isExact: starts !== undefined && approximationOf(tree.root, subject).isExact,
  };
}

test.each(Object.keys(ALPHABETS))('a DFA loses no match, and an exact one keeps no other place: %s', (name) => {
  const checked = questions(ALPHABETS[name], 400).flatMap((question) => {
    try {
      return { ...question, ...places(question) };
    } catch (error) {
      if (!['ERR_REGEXP_SYNTAX', 'ERR_REGEXP_RECURSION'].includes(error.code)) throw error;
      return [];
    }
  });
  const faulty = checked.filter(({ matching, passed, isExact }) =>
    isExact ? passed.join() !== matching.join() : matching.some((at) => !passed.includes(at)),
  );
  expect(faulty.slice(0, 5)).toEqual([]);
  expect(checked.filter(({ passed }) => passed.length === 0).length).toBeGreaterThan(100);
});
