import { HTMLToken, lastMatch, match, matchAll, qr, Token } from '@perltie/regexp';

/** Words that are anagrams of each other match. */
class Anagram {
  constructor(private readonly word) {}
  identifier = () => [...this.word].sort().join('');
  to_string = () => this.word;
  create_token = (text) => match(text, qr`\A(\w+)`) && new Anagram(lastMatch[1]);
}

test('a tag matches tags with the same attributes, whatever their order, case, quotes and values', () => {
  const paragraph = Token.create(HTMLToken.create_token('<p name="" class="">'));
  const html = `<h1>x</h1> <p name="a>b" class="c"> <P CLASS=d name='e'> <p name="f"> <h1>y</h1>`;
  expect(match(html, qr`((?:${paragraph} )+)`)[1]).toBe(`<p name="a>b" class="c"> <P CLASS=d name='e'> `);
});

test.each([
  ['<input type="text" NAME="foobar"> and more', 'input name type', '<input type="text" NAME="foobar">'],
  ['</P >', '/p', '</P >'],
  ['<input disabled value = 1 />', 'input disabled value', '<input disabled value = 1 />'],
  ['<br/>', 'br', '<br/>'],
])('the token of %s', (text, identifier, source) => {
  const token = HTMLToken.create_token(text);
  expect([token.identifier(), token.to_string()]).toEqual([identifier, source]);
});

test.each(['text <p>', '< p>', '<p class="open>', '<p <b>'])('%s starts with no tag', (text) => {
  expect(HTMLToken.create_token('<p>').create_token(text)).toBeUndefined();
  expect(() => HTMLToken.create_token(text)).toThrow(/^HTMLToken: the text must be a tag/);
});

test('a token may use patterns of its own, which disturb neither the match nor lastMatch', () => {
  const pattern = qr`(\d):${Token.create(new Anagram('stop'))}(!?)`;
  const found = Array.from(matchAll('1:pots 2:step 3:tops! 4:no', pattern), (m) => m.slice());
  expect(found).toEqual([
    ['1:pots', '1', ''],
    ['3:tops!', '3', '!'],
  ]);
  expect(lastMatch[1]).toBe('3');
});

test('a token found further on is no match', () => {
  const eager = { identifier: () => 'x', to_string: () => 'x', create_token: (text) => text.includes('x') && eager };
  expect(match('abx', Token.create(eager)).start()).toBe(2);
});

test('a missing method is named', () => {
  expect(() => Token.create({ identifier: () => '', to_string: () => '' })).toThrow(/with the method create_token/);
});
