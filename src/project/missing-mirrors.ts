import { isOnServer, parseAddress } from '../git/remote/address.js';
import type { Host } from '../hosting/host.js';
import { listSome } from '../text.js';
import type { Mirror, Project } from './project.js';

/** GitHub is reported to pause the creation of repositories after about this many in a row. */
const CREATED_IN_A_ROW = 5;

/** The command that creates a mirror; undefined on another server, or on a host that has none. */
function commandFor({ url }: Mirror, serverUrl: string, host: Host): string | undefined {
  const address = parseAddress(url);
  const isPlain = address && /^\w[\w.-]*\/[\w.-]+$/.test(address.path);
  return isPlain && isOnServer(address, serverUrl)
    ? host.createCommand?.(address.host, address.path)
    : undefined;
}

/** How to create the mirrors that look missing, and when to submit them to Packagist. */
export function adviceForMissingMirrors(
  missing: readonly Mirror[],
  { packages }: Pick<Project, 'packages'>,
  serverUrl: string,
  host: Host,
): string {
  const commands = missing.flatMap((mirror) => commandFor(mirror, serverUrl, host) ?? []);
  const elsewhere = missing.filter((mirror) => commandFor(mirror, serverUrl, host) === undefined);
  const subject = missing.length === 1 ? '1 mirror does' : `${missing.length} mirrors do`;
  const lines = [`${subject} not exist. A private one that the token cannot see looks the same.`];
  if (commands.length > 0) {
    lines.push(
      'To create what is missing, set VISIBILITY=public or VISIBILITY=private, and paste:',
      ...commands.map((command) => `  ${command} --$VISIBILITY`),
    );
  }
  if (commands.length > CREATED_IN_A_ROW)
    lines.push('GitHub may refuse after a few in a row. If so, paste the rest an hour later.');
  if (elsewhere.length > 0) {
    const addresses = elsewhere.map(({ repository }) => repository);
    lines.push(`Create these as empty repositories on their host: ${listSome(addresses, 20)}`);
  }
  const isForPackagist = packages.some(
    ({ mirror, manifest }) =>
      manifest?.type === 'composer' && missing.some(({ url }) => url === mirror?.url),
  );
  if (isForPackagist) {
    lines.push(
      'Submit each public one to Packagist after the first release or split, and not before: Packagist needs a composer.json on the default branch.',
    );
  }
  return lines.join('\n');
}
