// A table of HTTP statuses that keeps the order in which it was written, though its keys are numbers.
import { IxHash } from 'perltie/indexed';
import { join, keys, num, printf, say, tie, tied } from 'perltie/script';

const reason = tie({}, IxHash<string>, 404, 'Not Found', 200, 'OK', 503, 'Service Unavailable');
reason[301] = 'Moved Permanently';
tied(reason).Unshift(500, 'Internal Server Error');
delete reason[503];

for (const code of keys(reason)) printf('%d. %s %s\n', num(tied(reason).Indices(code)) + 1, code, reason[code]);

tied(reason).SortByValue();
say('by reason: ', join(' ', keys(reason)));
say('the last: ', tied(reason).Values(-1));
