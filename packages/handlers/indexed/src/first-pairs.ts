/** A key, as the methods take it. */
export type Name = string | number;

/** A short flat list whose values are all of one type, which TypeScript can then infer. */
export type FirstPairs<V> = [Name, V, Name?, V?, Name?, V?, Name?, V?, Name?, V?, Name?, V?, Name?, V?, Name?, V?];
