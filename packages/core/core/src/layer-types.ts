// Types that check a `TIE: [Handler, ...args]` option, whose arguments depend on its own first element.

type ArgumentsOf<Handler> = Handler extends { TIEHASH(...args: infer A): unknown }
  ? A
  : Handler extends new (...args: infer A) => unknown
    ? A
    : unknown[];

/**
 * What a value of type `T` is inferred as inside a TIE option. There TypeScript widens literals, and cannot work out the
 * handler's type arguments, so only the outline of each option is compared.
 */
type Outline<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends object
        ? object
        : T;
type OptionsOutline<T> = T extends ((...args: never) => unknown) | Iterable<unknown>
  ? Outline<T>
  : T extends object
    ? { [Name in keyof T]: Outline<T[Name]> }
    : Outline<T>;
type ArgumentsOutline<A> = { readonly [Index in keyof A]: OptionsOutline<A[Index]> };

/** The TIE options among a handler's arguments. */
type SpecsIn<Argument> = Argument extends { TIE: infer Spec } ? (string extends keyof Argument ? never : Spec) : never;

/** Arguments whose TIE option, and nothing else, must be `Spec`. */
type Demanding<Spec> = ({ TIE: Spec; [option: string]: unknown } | { TIE?: never; valueOf(): unknown })[];

/** What a spec, or one inside it, should have been; `never` if all is well, or if its arguments are not known. */
export type Correction<Spec> = Spec extends readonly [infer Handler, ...infer Given]
  ? number extends Given['length']
    ? never
    : Given extends ArgumentsOutline<ArgumentsOf<Handler>>
      ? [Correction<SpecsIn<Given[number]>>] extends [never]
        ? never
        : readonly [Handler, ...Demanding<Correction<SpecsIn<Given[number]>>>]
      : readonly [Handler, ...ArgumentsOf<Handler>]
  : never;

/** Any argument at all. The tuple keeps TypeScript from inferring a TIE option as an array. */
export type Argument = { TIE?: readonly [unknown, ...Argument[]] } | NonNullable<unknown> | null | undefined;

/** Joined to the arguments of `tie`, it infers `Spec` from their TIE option, and asks nothing more unless that is wrong. */
export type CheckedLayers<Spec> = [Correction<Spec>] extends [never]
  ? unknown
  : [Spec] extends [never]
    ? { TIE: Spec }[]
    : Demanding<NoInfer<Correction<Spec>>>;
