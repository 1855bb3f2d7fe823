const VENDOR = /^[a-z\d]+([_.-][a-z\d]+)*$/i;
const PROJECT = /^[a-z\d]+(([_.]|--?)[a-z\d]+)*$/i;
const WINDOWS_DEVICE = /^(nul|con|prn|aux|(com|lpt)[1-9])$/i;

/** Why Composer refuses a package name, as the end of a sentence, and how to mend it. */
export function nameFault(name: string): { reason: string; remedy: string } | undefined {
  const [vendor = '', project = '', ...surplus] = name.split('/');
  if (!VENDOR.test(vendor) || !PROJECT.test(project) || surplus.length > 0) {
    return {
      reason: 'is not of the form vendor/package',
      remedy:
        'Write both parts in lower-case letters and digits, joined by single "-", "." or "_".',
    };
  }
  if (WINDOWS_DEVICE.test(vendor) || WINDOWS_DEVICE.test(project)) {
    return { reason: 'has a part that Windows reserves for a device', remedy: 'Use another name.' };
  }
  if (name.endsWith('.json'))
    return { reason: 'ends in .json', remedy: 'End it in -json instead.' };
  if (name === name.toLowerCase()) return undefined;
  return { reason: 'has upper-case letters', remedy: `Write "${name.toLowerCase()}".` };
}
