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
export function once<T>(work: () => Promise<T>): () => Promise<T> {
  let started: Promise<T> | undefined;
  return () => (started ??= work());
}

/** Maps the items, several at once. */
export function mapEach<T, Mapped>(
  items: readonly T[],
  work: (item: T) => Promise<Mapped>,
): Promise<Mapped[]> {
  const limit = pLimit(AT_ONCE);
  return Promise.all(items.map((item) => limit(work, item)));
}
