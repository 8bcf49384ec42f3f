// Looks up units by name, by abbreviation or by pattern, in a hash that tries an unknown key as a pattern.
import { HashRegex } from 'perltie/regexp-hash';
import { assign, get, join, keys, say, sort, tie, tied } from 'perltie/script';

const metres = tie({}, HashRegex<number>);
assign(metres, { metre: 1, kilometre: 1000, millimetre: 0.001, mile: 1609.344, furlong: 201.168 });

for (const unit of ['metre', '^kilo', 'fur', 'parsec']) say(`${unit}: `, metres[unit] ?? 'unknown');
say('MILE: ', get(metres, /^MILE$/i));

const metric = tied(metres).fetch_all('metre$');
say('metric: ', sort(metric, (a, b) => a - b).join(' '));

delete metres['metre$'];
say('the rest: ', join(' ', sort(keys(metres))));
