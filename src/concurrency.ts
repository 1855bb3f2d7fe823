import pLimit from 'p-limit';

const AT_ONCE = 8;

/** Runs the work for every item, several at once. A failure stops nothing and is returned. */
export async function attemptEach<T>(
  items: readonly T[],
  work: (item: T) => Promise<unknown>,
): Promise<Map<T, unknown>> {
  const limit = pLimit(AT_ONCE);
  const settled = await Promise.allSettled(items.map((item) => limit(work, item)));
  return new Map(
    items.flatMap((item, index) => {
      const outcome = settled[index];
      return outcome?.status === 'rejected' ? [[item, outcome.reason]] : [];
    }),
  );
}

/** Starts the work on first use and shares it between all callers. */
export function once<T>(work: () => T): () => T {
  const shared = memoize<void, [], T>(work);
  return () => shared();
}

/** Does the work once for each first argument, and shares the result between all callers. */
export function memoize<Key, Rest extends unknown[], Value>(
  work: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new Map<Key, Value>();
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, work(key, ...rest));
    return known.get(key) as Value;
  };
}

/** The same by an object, whose answer is forgotten with it. */
export function memoizeWeakly<Key extends object, Value>(
  work: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as Value;
  };
}

/** Maps the items, several at once. */
export function mapEach<T, Mapped>(
  items: readonly T[],
  work: (item: T) => Promise<Mapped>,
): Promise<Mapped[]> {
  const limit = pLimit(AT_ONCE);
  return Promise.all(items.map((item) => limit(work, item)));
}
