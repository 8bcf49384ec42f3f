/** The modifiers in force. `x` and `a` count how often the letter was given. */
export interface Flags {
  readonly i: boolean;
  readonly m: boolean;
  readonly s: boolean;
  readonly n: boolean;
  /** Unicode's rules, which only a pattern that reads bytes has to ask for. */
  readonly u: boolean;
  readonly x: number;
  readonly a: number;
}

export const NO_FLAGS: Flags = { i: false, m: false, s: false, n: false, u: false, x: 0, a: 0 };

/** The flags after a change such as `ix-s` or `^i`, or the reason why it is not one. */
export function changeFlags(flags: Flags, change: string): Flags | string {
  const parts = /^(?:\^([imsnxaulpogc]*)|([imsnxaudlpogc]*)(?:-([imsnxpogc]*))?)$/.exec(change);
  if (!parts) return `Modifiers "${change}" not recognized`;
  const [, afterReset, on = afterReset, off = ''] = parts;
  const rules = on.replace(/[^audl]/g, '');
  if (rules.length > 1 && rules !== 'aa') return `Modifiers "${rules}" cannot be used together`;
  const base = afterReset === undefined ? flags : NO_FLAGS;
  const state = (letter: 'i' | 'm' | 's' | 'n') => !off.includes(letter) && (base[letter] || on.includes(letter));
  const count = (letter: string) => Math.min(on.split(letter).length - 1, 2);
  return {
    i: state('i'),
    m: state('m'),
    s: state('s'),
    n: state('n'),
    u: rules ? rules === 'u' : base.u,
    x: off.includes('x') ? 0 : count('x') || base.x,
    a: rules ? count('a') : base.a,
  };
}

/** The flags, apart from `u`, in the order that Perl prints them. */
export function spellFlags({ a, m, s, i, x, n }: Flags): string {
  return 'a'.repeat(a) + (m ? 'm' : '') + (s ? 's' : '') + (i ? 'i' : '') + 'x'.repeat(x) + (n ? 'n' : '');
}
