/** The namespace and the `use` lines that give class names their meaning. */
export class Names {
  private readonly imports = new Map<string, string>();

  constructor(private readonly namespace = '') {}

  import(classes: readonly { name: string; alias: string }[]): void {
    for (const { name, alias } of classes) {
      this.imports.set((alias || shortName(name)).toLowerCase(), name);
    }
  }

  qualify(name: string): string {
    return this.namespace ? `${this.namespace}\\${name}` : name;
  }

  /** The full name of a class, from its name as it is written here. */
  resolve(name: string): string {
    const [first = '', ...rest] = name.split('\\');
    if (first === '') return rest.join('\\');
    if (sameName(first, 'namespace')) return this.qualify(rest.join('\\'));
    const imported = this.imports.get(first.toLowerCase());
    return imported ? [imported, ...rest].join('\\') : this.qualify(name);
  }
}

export function sameName(left: string, right: string): boolean {
  return left.toLowerCase() === right.toLowerCase();
}

/** Whether a name stands for a class. The bare name counts too, since published examples leave their `use` lines out. */
export function namesClass(resolved: string, className: string): boolean {
  return sameName(resolved, className) || sameName(resolved, shortName(className));
}

export function shortName(className: string): string {
  return className.slice(className.lastIndexOf('\\') + 1);
}

/** Finds code that asks which PHP runs it. */
export const VERSION_TEST = /\bPHP_(MAJOR_|MINOR_)?VERSION(_ID)?\b|\bphpversion\s*\(/;
