import { isMet, perlModule, REDIS_SERVER, RedisServer } from '@perltie/harness';

/** The input of each example that reads one. */
export const ARGUMENTS = {
  'access-log': ['data/access.log'],
  'order-report': ['data/orders.txt'],
  'repeated-words': ['data/story.txt'],
  'search-terms': ['data/searches.log'],
};

/** The modules that the scripts use and Perl does not come with. */
const DEBIAN = {
  'Class::Method::Modifiers': 'libclass-method-modifiers-perl',
  'Hash::Case::Lower': 'libhash-case-perl',
  'Hash::Case::Preserve': 'libhash-case-perl',
  'IPC::SharedCache': 'libipc-sharedcache-perl',
  'Memoize::ExpireLRU': 'libmemoize-expirelru-perl',
  'Redis::Hash': 'libredis-perl',
  'Regexp::RegGrp': 'libregexp-reggrp-perl',
  'Tie::Cache::LRU': 'libtie-cache-lru-perl',
  'Tie::Hash::Indexed': 'libtie-hash-indexed-perl',
  'Tie::Hash::Regex': 'libtie-hash-regex-perl',
  'Tie::IxHash': 'libtie-ixhash-perl',
  'Type::Tie': 'libtype-tiny-perl',
};
const PERL = { install: 'perl', probe: ['perl', '-e', 'use v5.36; use DB_File'] };
const hasPerl = isMet(PERL);

const usesRedis = (source) => source.includes('REDIS_URL');

/** What a port needs from outside npm, by its source. */
export function needsOfPort(port) {
  if (port.includes('imported(')) return [PERL];
  return usesRedis(port) ? [REDIS_SERVER] : [];
}

/** What a Perl script needs and this machine lacks, by its source. */
export function unmetNeedsOf(perl) {
  const modules = Object.entries(DEBIAN).filter(([module]) => perl.includes(`use ${module}`));
  const needs = modules.map(([module, install]) => perlModule(module, install));
  if (usesRedis(perl)) needs.push(REDIS_SERVER);
  return hasPerl ? needs.filter((need) => !isMet(need)) : [PERL, ...needs];
}

/** Calls `use` with the environment of a port, while any server that it needs is running. */
export async function withServers(port, use) {
  const server = usesRedis(port) ? await RedisServer.start() : undefined;
  try {
    return await use({ REDIS_URL: server?.url });
  } finally {
    await server?.stop();
  }
}
