// What a script does between its ties, once for each line of a text.
import { StdHash } from 'perltie/std-hash';
import { IxHash } from 'perltie/indexed';
import * as bytes from 'perltie/script';
import * as characters from '../characters';
import type { Contest, Prepare } from '../contest';
import { prose } from '../inputs';
import type { Workload } from '../workloads';

type Functions = Pick<typeof characters, keyof typeof bytes & keyof typeof characters>;

/**
 * The operation in Perl, where `$line`, its first `$word`, its `@$words` and its number `$at` are set; and ours, which
 * gets the same. Each gives a number that does not depend on how an accent is counted.
 */
type Operation = [
  perl: string,
  ours: (f: Functions) => (line: string, word: string, words: string[], at: number) => number,
];

const counts = () => characters.hash<number>();

const OPERATIONS: Record<string, Operation> = {
  'tr that counts': [
    '$line =~ tr/a-e//',
    ({ tr }) =>
      (line) =>
        tr.count(line, 'a-e'),
  ],
  'tr that counts in a new box': [
    '$line =~ tr/a-e//',
    ({ tr, box }) =>
      (line) =>
        tr(box(line), 'a-e', ''),
  ],
  'tr that translates': [
    'ord $line =~ tr/a-zA-Z/n-za-mN-ZA-M/r',
    ({ tr }) =>
      (line) =>
        tr(line, 'a-zA-Z', 'n-za-mN-ZA-M').charCodeAt(0),
  ],
  'making a box': [
    'my $n = $at; $kept = \\$n; $$kept',
    ({ box }) =>
      (_, __, ___, at) =>
        box(at).value,
  ],
  'making an element': [
    '$kept = \\$h{$word}; $$kept = $at',
    ({ element }, h = counts()) =>
      (_, word, __, at) =>
        (element(h, word).value = at),
  ],
  'making a hash()': [
    'my %small; $kept = \\%small; $small{$word} = $at',
    ({ hash }) =>
      (_, word, __, at) =>
        (hash()[word] = at),
  ],
  'making a StdHash': [
    'tie my %small, "Tie::StdHash"; $small{$word} = $at; $at',
    ({ tie }) =>
      (_, word, __, at) =>
        (tie({}, StdHash)[word] = at),
  ],
  'making a small IxHash': [
    'tie my %small, "Tie::IxHash", a => 1, b => 2; $small{$word} = $at; $at',
    ({ tie }) =>
      (_, word, __, at) =>
        (tie({}, IxHash<number>, 'a', 1, 'b', 2)[word] = at),
  ],
  'a match with groups': [
    '$line =~ /^(\\S+) \\S+ (\\S+)/; ord $2',
    ({ match, qr }) =>
      (line) =>
        match(line, qr`^(\S+) \S+ (\S+)`)![2].charCodeAt(0),
  ],
  'a match that mostly fails': [
    '$line =~ /qu[aeiou]/ ? 1 : 0',
    ({ match, qr }) =>
      (line) =>
        match(line, qr`qu[aeiou]`) ? 1 : 0,
  ],
  'qr.flags in the loop': [
    '$line =~ /^b.*c/i ? 1 : 0',
    ({ match, qr }) =>
      (line) =>
        match(line, qr.flags('i')`^b.*c`) ? 1 : 0,
  ],
  'qr(text) in the loop': [
    '$line =~ /$source/ ? 1 : 0',
    ({ match, qr }) =>
      (line) =>
        match(line, qr('[a-c]z+ ')) ? 1 : 0,
  ],
  'a new pattern each time': [
    'my $new = $word . ++$n; $line =~ /\\b$new\\b/ ? 1 : 0',
    ({ match, qr }, n = 0) =>
      (line, word) =>
        match(line, qr`\b${word + ++n}\b`) ? 1 : 0,
  ],
  's/\\s//g': [
    'ord $line =~ s/\\s//gr',
    ({ subst, qr }) =>
      (line) =>
        subst(line, qr`\s`, '', 'g').charCodeAt(0),
  ],
  "split on ' '": [
    'my @parts = split " ", $line; scalar @parts',
    ({ split }) =>
      (line) =>
        split(' ', line).length,
  ],
  'split on \\s+': [
    'my @parts = split /\\s+/, $line; scalar @parts',
    ({ split, qr }) =>
      (line) =>
        split(qr`\s+`, line).length,
  ],
  'split on a character': [
    'my @parts = split /b/, $line; scalar @parts',
    ({ split, qr }) =>
      (line) =>
        split(qr`b`, line).length,
  ],
  'split on nothing': [
    'my @parts = split //, $line; ord $parts[0]',
    ({ split }) =>
      (line) =>
        split('', line)[0].charCodeAt(0),
  ],
  chomp: [
    'chomp(my $copy = $line); ord $copy',
    ({ chomp }) =>
      (line) =>
        chomp(line).charCodeAt(0),
  ],
  length: [
    'length($line) > 20 ? 1 : 0',
    ({ length }) =>
      (line) =>
        length(line) > 20 ? 1 : 0,
  ],
  substr: [
    'ord substr $line, 1, 12',
    ({ substr }) =>
      (line) =>
        substr(line, 1, 12)!.charCodeAt(0),
  ],
  index: [
    'index($line, "ba") < 0 ? 0 : 1',
    ({ index }) =>
      (line) =>
        index(line, 'ba') < 0 ? 0 : 1,
  ],
  lc: [
    'ord lc $line',
    ({ lc }) =>
      (line) =>
        lc(line).charCodeAt(0),
  ],
  join: [
    'ord join ",", @$words',
    ({ join }) =>
      (_, __, words) =>
        join(',', words).charCodeAt(0),
  ],
  sprintf: [
    'ord sprintf "%-12s %6d %9.2f", $word, $at, $at / 7',
    ({ sprintf }) =>
      (_, word, __, at) =>
        sprintf('%-12s %6d %9.2f', word, at, at / 7).charCodeAt(0),
  ],
  'str of a fraction': [
    'length $at / 7',
    ({ str }) =>
      (_, __, ___, at) =>
        str(at / 7).length,
  ],
  'num of a text': [
    '0 + "$at.5"',
    ({ num }) =>
      (_, __, ___, at) =>
        num(`${at}.5`),
  ],
  'a store in a hash()': [
    '$h{$word} = $at',
    (_, h = counts()) =>
      (_, word, __, at) =>
        (h[word] = at),
  ],
  inc: [
    '++$h{$word}',
    ({ inc }, h = counts()) =>
      (_, word) =>
        inc(h, word),
  ],
  append: [
    '%h = () if $at == 0; $h{$word} .= "ab"; length $h{$word}',
    ({ append, clear }, h = counts()) =>
      (_, word, __, at) => (at === 0 && clear(h), append(h, word, 'ab').length),
  ],
  vivify: [
    '$h{$word}{last} = $at',
    ({ vivify, hash }, h = hash<{ last: number }>()) =>
      (_, word, __, at) =>
        (vivify(h, word).last = at),
  ],
  each: [
    'my (undef, $value) = each %thousand; $value // 1',
    ({ each, hash }, h = hash(Array.from({ length: 1000 }, (_, at) => [`key${at}`, 1] as const))) =>
      () =>
        each(h)?.[1] ?? 1,
  ],
  'sort keys, of ten': [
    'my @sorted = sort keys %ten; ord $sorted[0]',
    ({ sort, keys, hash }, h = hash([...'qwertyuiop'].map((letter) => [`${letter}key`, 1] as const))) =>
      () =>
        sort(keys(h))[0].charCodeAt(0),
  ],
  'print to a file': [
    'seek $out, 0, 0 if $at == 0; print $out $line',
    (f, out = f.open('>', 'printed.txt')) =>
      (line, _, __, at) => (at === 0 && out.seek(0, 0), out.print(line), 1),
  ],
  'printf to a file': [
    'seek $out, 0, 0 if $at == 0; printf $out "%-12s %6d\\n", $word, $at',
    (f, out = f.open('>', 'printed.txt')) =>
      (_, word, __, at) => (at === 0 && out.seek(0, 0), out.printf('%-12s %6d\n', word, at), 1),
  ],
};

const workloads = (): Workload[] =>
  ['bytes', 'characters'].map((name) => ({ name, keys: [], sequence: prose(8192).split(/(?<=\n)/) }));

const passOf =
  (make: Operation[1]): Prepare =>
  ({ name, sequence }) => {
    const operate = make(name === 'bytes' ? (bytes as unknown as Functions) : characters);
    // As the lines of a file are, they are slices of one text, which is held in one byte a character if it can be.
    const lines = Buffer.from(sequence.join(''))
      .toString()
      .split(/(?<=\n)/);
    const words = lines.map((line) => line.trimEnd().split(' '));
    return () => {
      let sum = 0;
      for (let at = 0; at < lines.length; at++) sum += operate(lines[at], words[at][0], words[at], at);
      return sum;
    };
  };

export const operations: Contest[] = Object.entries(OPERATIONS).map(([work, [perl, ours]]) => ({
  work,
  peer: 'Perl',
  workloads,
  ours: passOf(ours),
  theirs: { script: 'operations', args: [perl] },
  processes: 1,
  // Some rounds are slow while the heap grows. They must be fewer than half.
  rounds: 15,
}));
