import { PerltieError, show } from '@perltie/core';
import { AUTO } from './encodings/auto';
import type { Encoding } from './encodings/codec';
import { encodingNamed } from './encodings/names';
import { RAW } from './encodings/raw';
import { UTF8 } from './encodings/utf8';

/** What a handle's layers add up to. */
export interface Layers {
  readonly encoding: Encoding;
  /** What is read as `\n`, besides `\n` itself. Where there is such a thing, `\n` is written as CRLF. */
  readonly lineEnd: RegExp | undefined;
}

export const DEFAULT_LAYERS: Layers = { encoding: UTF8, lineEnd: undefined };

/** `layers`, with those that a text such as `':raw:crlf'` names on top. */
export function withLayers(layers: Layers, names: string): Layers {
  return (names.match(/[^:\s(]+(?:\([^)]*\))?|\(/g) ?? []).reduce(withLayer, layers);
}

function withLayer(layers: Layers, name: string): Layers {
  if (name === 'raw') return { encoding: RAW, lineEnd: undefined };
  if (name === 'utf8') return { ...layers, encoding: UTF8 };
  if (name === 'crlf') return { ...layers, lineEnd: /\r\n/g };
  if (name === 'auto') return { encoding: AUTO, lineEnd: /\r\n?/g };
  const encoding = /^encoding\((.*)\)$/.exec(name)?.[1];
  if (encoding !== undefined) return { ...layers, encoding: encodingNamed(encoding.trim()) };
  const message = `There is no layer ${show(`:${name}`)}; the layers are :raw, :utf8, :encoding(NAME), :crlf and :auto`;
  throw new PerltieError('ERR_BAD_LAYER', message);
}
