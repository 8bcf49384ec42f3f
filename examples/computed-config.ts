// A configuration whose values refer to each other and to the current stage, and are worked out when read.
// Debian does not have Sub::Hash: the Perl needs it from its PerlMonks page.
import { box, tie, tied } from 'perltie';
import { say } from 'perltie/io';
import { subst } from 'perltie/regexp';
import { type Sub, SubHash } from 'perltie/sub-hash';

const expand: Sub<string, [string]> = (_key, value, self, stage) => {
  return subst(value, /\$(\w+)/, ([, name]) => (name === 'stage' ? stage : self.FETCH(name)), 'g');
};

const stage = box('test');
const config = tie({}, SubHash<string, [string]>, (_key, value) => value.includes('$') && expand, stage);

config.domain = 'example.org';
config.host = '$stage.$domain';
config.url = 'https://$host/api';
say(config.url);

stage.value = 'live';
config.domain = 'example.net';
say(config.url);
say('written as ', tied(config).value('url'));
