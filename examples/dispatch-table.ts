// A dispatch table keyed by patterns: the first one that matches the input chooses the code.
// Debian does not have Tie::RegexpHash: the Perl needs it from CPAN.
import { ref, tie } from 'perltie';
import { RegexpHash } from 'perltie/regexp-hash';
import { qr, split } from 'perltie/regexp';

const number = qr`^\d+$`;
const word = qr`^\w+$`;
const sum = qr.flags('x')`^ \d+ (?: \+ \d+ )+ $`;

const table = tie({}, RegexpHash<(input: string) => string>);
table.common = (input) => `-> ${input}`;
table.run = (input) => table.common(table[input](input));
table[ref(number)] = (input) => `a number, and twice it is ${Number(input) * 2}`;
table[ref(word)] = (input) => `a word of ${input.length} letters`;
table[ref(sum)] = (input) => `a sum of ${split(/\+/, input).reduce((total, n) => total + Number(n), 0)}`;

for (const input of ['21', 'hello', '1+2+3', '?!']) {
  console.log(input, input in table ? table.run(input) : 'has no rule');
}
