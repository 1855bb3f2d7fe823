import path from 'node:path';
import { vendorOf, type FoundPackage } from './candidates.js';

export interface OriginName {
  owner: string;
  name: string;
}

const shortName = ({ name }: FoundPackage): string => name.split('/').at(-1) ?? '';

/** A package's likely mirror, which may hold `{name}`. `all` includes the root. */
export function guessMirror(
  each: FoundPackage,
  all: readonly FoundPackage[],
  origin: OriginName,
): string {
  const root = all.find(({ folder }) => folder === '.');
  const vendor = vendorOf(each);
  const rootVendor = root ? vendorOf(root) : '';
  // `acme/framework` in the repository `acme-framework` suggests `acme-http` for `acme/http`.
  const ending = root && `-${shortName(root)}`;
  const prefix =
    ending && origin.name.endsWith(ending) ? origin.name.slice(0, 1 - ending.length) : '';
  const isForeign = vendor !== '' && rootVendor !== '' && vendor !== rootVendor;
  const pattern = isForeign ? `${vendor}/{name}` : `${origin.owner}/${prefix}{name}`;

  const filled = pattern.replace('{name}', shortName(each) || path.posix.basename(each.folder));
  const isOrigin = filled.toLowerCase() === `${origin.owner}/${origin.name}`.toLowerCase();
  // A mirror can never be the monorepo itself.
  return isOrigin ? `${origin.owner}/${origin.name}-{dir}` : pattern;
}

const MOST_LINKS_TRIED = 6;

/** The repositories that a text names: by a link, or under origin's owner, as badges do. */
export function repositoriesIn(text: string, { owner }: OriginName): string[] {
  const form = String.raw`(?:(?<=github\.com[/:])[\w-]+|(?<![\w-])${owner})/[\w.-]*\w`;
  const named = [...text.matchAll(new RegExp(form, 'gi'))].map(([name]) =>
    name.replace(/\.git$/, ''),
  );
  return [...new Set(named)].slice(0, MOST_LINKS_TRIED);
}
