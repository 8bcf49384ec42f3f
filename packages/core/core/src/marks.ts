/**
 * A base class whose instance is the object that it is given, so that a subclass's private field lands on that object.
 */
export class Given {
  constructor(object: object) {
    return object;
  }
}

/**
 * Keeps a value for an object, as a WeakMap would, in a private field that no program can see. A WeakMap whose values
 * refer to their keys costs the garbage collector about a microsecond an entry, which is ten times the making of a box.
 */
export class Marks extends Given {
  #value: unknown;

  private constructor(object: object, value: unknown) {
    super(object);
    this.#value = value;
  }

  static set(object: object, value: unknown): void {
    if (#value in object) object.#value = value;
    else new Marks(object, value);
  }

  static get(object: object): unknown {
    return #value in object ? object.#value : undefined;
  }
}
