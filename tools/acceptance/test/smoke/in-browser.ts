import { tie, warn } from 'perltie';
import { ExpireFile } from 'perltie/expire';
import { open } from 'perltie/io';
import { ExpireLRU } from 'perltie/lru';
import { codeOf, filled, report } from './checks';
import { PORTABLE } from './portable';

function warnings() {
  const messages = [];
  console.warn = (message) => messages.push(message);
  warn('WARN_TEST', 'to the console');
  return messages;
}

document.body.textContent = report({
  ...PORTABLE,
  'core: a warning': [warnings, ['to the console']],
  'expire: a file': [() => codeOf(() => filled(tie({}, ExpireFile))), 'ERR_NOT_SUPPORTED'],
  'lru: statistics for the exit': [() => filled(tie({}, ExpireLRU, { CACHESIZE: 1, TUNECACHESIZE: 2 })).a, 2],
  'io: a file': [() => codeOf(() => open('<', 'file.txt')), 'ERR_NOT_SUPPORTED'],
});
