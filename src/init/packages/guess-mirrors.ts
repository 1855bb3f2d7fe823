import path from 'node:path';
import { asString, valueAt } from '../../manifest/json-values.js';
import { vendorOf, type FoundPackage } from './candidates.js';

export interface OriginName {
  owner: string;
  name: string;
}

const shortName = ({ name }: FoundPackage): string => name.split('/').at(-1) ?? '';

/** The repository that the manifest itself names, if that is this package's alone. */
function declaredMirror(each: FoundPackage, all: readonly FoundPackage[]): string | undefined {
  const sourceOf = ({ data }: FoundPackage): string | undefined =>
    /^https:\/\/github\.com\/([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
      asString(valueAt(data ?? {}, ['support', 'source'])),
    )?.[1];
  const source = sourceOf(each);
  return all.some((other) => other !== each && sourceOf(other) === source) ? undefined : source;
}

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
  const declared = declaredMirror(each, all);
  const isOrigin = (repository: string): boolean =>
    repository.toLowerCase() === `${origin.owner}/${origin.name}`.toLowerCase();
  if (declared && !isOrigin(declared) && declared !== filled) return declared;
  // A mirror can never be the monorepo itself.
  return isOrigin(filled) ? `${origin.owner}/${origin.name}-{dir}` : pattern;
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
