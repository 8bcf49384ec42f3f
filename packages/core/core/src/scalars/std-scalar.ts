/** Perl's Tie::StdScalar: an ordinary scalar, for subclasses that change a method or two. */
export class StdScalar<V = unknown> {
  /** Perl's `${$_[0]}`. */
  protected storage: V;

  /** Without a first value, it is `undefined`. */
  constructor(value?: V) {
    this.storage = value as V;
  }

  get TIE_KIND(): 'scalar' {
    return 'scalar';
  }

  FETCH(): V {
    return this.storage;
  }

  STORE(value: V): void {
    this.storage = value;
  }
}
