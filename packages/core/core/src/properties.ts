import { registry, type Variable } from './registry';

export const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose');

export const dataProperty = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: true,
  configurable: true,
});

/** Writes an own property, even one named `__proto__`. */
export function setOwn(object: object, name: PropertyKey, value: unknown): void {
  if (!Object.hasOwn(object, name) && name in object) Object.defineProperty(object, name, dataProperty(value));
  else (object as Record<PropertyKey, unknown>)[name] = value;
}

/** Deletes an own property. If it is tied, it is untied first, so that its handler is destroyed and let go. */
export function deleteOwn(object: object, name: string | symbol): void {
  tiedProperty(object, name)?.untie();
  delete (object as Record<PropertyKey, unknown>)[name];
}

export const tiedProperty = (object: object, name: string | symbol): Variable | undefined =>
  registry.properties.get(object)?.get(name);

/** JavaScript makes one name of 1 and `'1'`. */
export const propertyName = (name: PropertyKey) => (typeof name === 'number' ? String(name) : name);

/** Empties a plain object or array, tied properties and all, until the function that it returns is called. */
export function setAside(object: object, clear: () => void): () => void {
  const properties = Object.getOwnPropertyDescriptors(object);
  const ties = registry.properties.get(object);
  registry.properties.delete(object);
  clear();
  return () => {
    clear();
    Object.defineProperties(object, properties);
    if (ties) registry.properties.set(object, ties);
  };
}
