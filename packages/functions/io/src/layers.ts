import { PerltieError, show } from '@perltie/core';
import type { Dialect } from './dialect';
import { AUTO } from './encodings/auto';
import type { Encoding } from './encodings/codec';
import { encodingNamed } from './encodings/names';
import { RAW } from './encodings/raw';
import { UTF8 } from './encodings/utf8';

/** What a handle's layers add up to. */
export interface Layers {
  readonly encoding: Encoding;
  /** Whether a layer has named the encoding, so that Perl too would read characters. */
  readonly decodes: boolean;
  /** What is read as `\n`, besides `\n` itself. Where there is such a thing, `\n` is written as CRLF. */
  readonly lineEnd: RegExp | undefined;
}

export const DEFAULT_LAYERS: Layers = { encoding: UTF8, decodes: false, lineEnd: undefined };

/** `layers`, with those that a text such as `':raw:crlf'` names on top. */
export function withLayers(layers: Layers, names: string, dialect: Dialect): Layers {
  const each: string[] = names.match(/[^:\s(]+(?:\([^)]*\))?|\(/g) ?? [];
  return each.reduce((under, name) => withLayer(under, name, dialect), layers);
}

function withLayer(layers: Layers, name: string, { countsBytes }: Dialect): Layers {
  if (name === 'raw') return countsBytes ? DEFAULT_LAYERS : { encoding: RAW, decodes: true, lineEnd: undefined };
  if (name === 'utf8') return { ...layers, encoding: UTF8, decodes: true };
  if (name === 'crlf') return { ...layers, lineEnd: /\r\n/g };
  if (name === 'auto') return { encoding: AUTO, decodes: true, lineEnd: /\r\n?/g };
  const encoding = /^encoding\((.*)\)$/.exec(name)?.[1];
  if (encoding !== undefined) return { ...layers, encoding: encodingNamed(encoding.trim()), decodes: true };
  const message = `There is no layer ${show(`:${name}`)}; the layers are :raw, :utf8, :encoding(NAME), :crlf and :auto`;
  throw new PerltieError('ERR_BAD_LAYER', message);
}
