/** The members that make a promise a promise. The rest are its own, such as `abort` or `child`. */
const STANDARD = ['constructor', 'then', 'catch', 'finally'];

/**
 * A promise that settles as `original` does, but only once `fulfilled` or `rejected` has run, so that a caller who
 * retries cannot find the rejection. It has the members of the original, and is an instance of its class. The original
 * itself would not do: a query builder runs again on each `then`, and an error in storing must reach the callers.
 */
export function follow(
  original: PromiseLike<unknown>,
  fulfilled: (value: unknown) => void,
  rejected: () => void,
): Promise<unknown> {
  const follower = Promise.resolve(original).then(
    (value) => {
      fulfilled(value);
      return value;
    },
    (error: unknown) => {
      rejected();
      throw error;
    },
  );
  const members = membersOf(original);
  const prototype = original instanceof Promise ? Reflect.getPrototypeOf(original) : Promise.prototype;
  if (members.length === 0 && prototype === Promise.prototype) return follower;
  for (const name of STANDARD) Reflect.defineProperty(follower, name, { value: Reflect.get(follower, name) });
  for (const name of members) forward(follower, original, name);
  return Object.setPrototypeOf(follower, prototype) as Promise<unknown>;
}

/** The names of what a promise has, by itself or from its class, that not every promise has. */
function membersOf(promise: object): string[] {
  const names = Object.getOwnPropertyNames(promise);
  const parent = Reflect.getPrototypeOf(promise);
  const inherited = parent && Reflect.getPrototypeOf(parent) ? membersOf(parent) : [];
  return [...names.filter((name) => !STANDARD.includes(name)), ...inherited];
}

/** Whether `follow` gave this promise more than every promise has. */
export function isSpecial(follower: Promise<unknown>): boolean {
  return Object.hasOwn(follower, 'then');
}

function forward(follower: object, original: object, name: string): void {
  Object.defineProperty(follower, name, {
    enumerable: Object.prototype.propertyIsEnumerable.call(original, name),
    configurable: true,
    get() {
      const member: unknown = Reflect.get(original, name);
      return typeof member === 'function' ? (member.bind(original) as unknown) : member;
    },
    set: (value) => Reflect.set(original, name, value),
  });
}
