// A dispatch table keyed by patterns: the first one that matches the input chooses the code.
// Debian does not have Tie::RegexpHash: the Perl needs it from CPAN.
import { RegexpHash } from 'perltie/regexp-hash';
import { length, num, qr, ref, say, split, tie } from 'perltie/script';

const number = qr`^\d+$`;
const word = qr`^\w+$`;
const sum = qr.flags('x')`^ \d+ (?: \+ \d+ )+ $`;

const table = tie({}, RegexpHash<(input: string) => string>);
table.common = (input) => `-> ${input}`;
table.run = (input) => table.common(table[input](input));
table[ref(number)] = (input) => `a number, and twice it is ${num(input) * 2}`;
table[ref(word)] = (input) => `a word of ${length(input)} letters`;
table[ref(sum)] = (input) => `a sum of ${split(/\+/, input).reduce((total, n) => total + num(n), 0)}`;

for (const input of ['21', 'hello', '1+2+3', '?!']) {
  say(input, ' ', input in table ? table.run(input) : 'has no rule');
}
