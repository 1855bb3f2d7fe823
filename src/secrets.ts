/** The secrets of one run, so that whatever leaves the process can be cleared of them. */
export class Secrets {
  private readonly values = new Set<string>();

  constructor(private readonly onAdded: (secret: string) => void = () => undefined) {}

  add(secret: string): void {
    const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
    // In a key, the armour and the repository labels are public, and messages need the labels.
    const isKey = secret.includes('-----BEGIN ');
    for (const line of lines) {
      if (line.length < 4 || this.values.has(line)) continue;
      if (isKey && !/^[A-Za-z0-9+/=]{16,}$/.test(line)) continue;
      this.values.add(line);
      this.onAdded(line);
    }
  }

  redact(text: string): string {
    let cleared = text.replace(/(\bhttps?:\/\/)[^\s/@"]+@/gi, '$1');
    for (const secret of this.values) cleared = cleared.replaceAll(secret, '***');
    return cleared;
  }

  appearIn(text: string): boolean {
    return [...this.values].some((secret) => text.includes(secret));
  }
}
