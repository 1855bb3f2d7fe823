import type { NodeOf } from './syntax.js';

/** The namespace and the `use` lines that give class names their meaning. */
export class Names {
  private readonly imports = new Map<string, string>();

  constructor(private readonly namespace = '') {}

  import(group: NodeOf<'usegroup'>): void {
    for (const item of group.items) {
      if (group.type ?? item.type) continue;
      const name = [group.name, item.name].filter(Boolean).join('\\').replace(/^\\/, '');
      this.imports.set((item.alias?.name ?? shortName(name)).toLowerCase(), name);
    }
  }

  qualify(name: string): string {
    return this.namespace ? `${this.namespace}\\${name}` : name;
  }

  resolve({ name, resolution }: NodeOf<'name'>): string {
    if (resolution === 'fqn') return name.replace(/^\\/, '');
    if (resolution === 'rn') return this.qualify(name);
    const [first = '', ...rest] = name.split('\\');
    const imported = this.imports.get(first.toLowerCase());
    return imported ? [imported, ...rest].join('\\') : this.qualify(name);
  }
}

export function sameName(left: string, right: string): boolean {
  return left.toLowerCase() === right.toLowerCase();
}

/** Also accepts the bare name, since published examples leave their `use` lines out. */
export function namesClass(resolved: string, className: string): boolean {
  return sameName(resolved, className) || sameName(resolved, shortName(className));
}

function shortName(className: string): string {
  return className.slice(className.lastIndexOf('\\') + 1);
}
