/** The maps from package names to constraints. */
export const LINK_TYPES = ['require', 'require-dev', 'conflict', 'replace', 'provide'] as const;

export type LinkType = (typeof LINK_TYPES)[number];

const RUNTIME = /^(php(-(64bit|ipv6|zts|debug))?|hhvm|composer(-(plugin|runtime)-api)?)$/i;
const EXTENSION_OR_LIBRARY = /^(ext|lib)-[a-z\d]+([_.-][a-z\d]+)*$/i;

/** PHP itself, its extensions and libraries, and Composer: required, but never installed. */
export function isPlatformPackage(name: string): boolean {
  return RUNTIME.test(name) || EXTENSION_OR_LIBRARY.test(name);
}
