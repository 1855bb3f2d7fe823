const DEV_SUFFIX = /[.-]?dev$/i;

export function isDev(text: string): boolean {
  return DEV_SUFFIX.test(text);
}

export function withoutDev(text: string): string {
  return text.replace(DEV_SUFFIX, '');
}

/** How a version spells its `-dev`, if it has one. A bare `dev` gets a dash. */
export function devSuffixOf(text: string): string | undefined {
  return DEV_SUFFIX.exec(text)?.[0].replace(/^(?=d)/i, '-');
}

function numbersIn(text: string): number[] {
  return text.match(/\d+/g)?.map(Number) ?? [];
}

/**
 * Whether a text is a `-dev` version of the project, and not of a protocol or a bundled library.
 * It is in the minor of a `released` version or of the `next` one, in the minor after that, or in
 * the first minor of the major after a released one.
 */
export function isOwnDev(text: string, released: readonly string[], next?: string): boolean {
  if (!isDev(text)) return false;
  const [major, minor = 0] = numbersIn(text);
  if (major === undefined) return true;
  return [...released, ...(next === undefined ? [] : [next])].some((ours) => {
    const [ourMajor = 0, ourMinor = 0] = numbersIn(ours);
    if (major === ourMajor) return /^\d+\.x/i.test(text) || [0, 1].includes(minor - ourMinor);
    return ours !== next && major === ourMajor + 1 && minor === 0;
  });
}
