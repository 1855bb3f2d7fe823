import { trailerValues, withTrailers } from '../git/formats.js';
import type { Request } from './options.js';

// Stored in users' tags: see "Stored formats" in docs/architecture.md before changing it.
const FORMAT = '1';

export interface SiblingSource {
  path: string;
  branch: string;
  commit: string;
}

/** What a release tag says about itself: enough for any later run to finish the release. */
export interface ReleaseRecord {
  source: string;
  branch: string | undefined;
  previous: string | undefined;
  directory: string;
  runId: string | undefined;
  request: string;
  siblings: SiblingSource[];
  notes: string;
}

export function describeRequest({ bump, version, prerelease }: Request): string {
  return version ? `version=${version.text}` : `bump=${bump} prerelease=${prerelease}`;
}

export function tagMessage(tag: string, record: ReleaseRecord): string {
  // git would take such a line for the start of the tag's signature.
  const notes = record.notes.replace(/^-----BEGIN /gm, ' $&');
  return withTrailers(`Release ${tag}\n\n${notes}`, [
    ['Release-Format', FORMAT],
    ['Release-Source', record.source],
    ['Release-Branch', record.branch],
    ['Release-Previous', record.previous],
    ['Release-Directory', record.directory],
    ['Release-Run', record.runId],
    ['Release-Request', record.request],
    ...record.siblings.map(
      ({ commit, branch, path }) => ['Release-Sibling', `${commit} ${branch} ${path}`] as const,
    ),
  ]);
}

/** Undefined for a tag that this tool did not make. */
export function readRecord(message: string): ReleaseRecord | undefined {
  const value = (key: string): string | undefined => trailerValues(message, `Release-${key}`)[0];
  const source = value('Source');
  if (value('Format') === undefined || !source || !/^[0-9a-f]+$/.test(source)) return undefined;
  const siblings = trailerValues(message, 'Release-Sibling').map((line) => {
    const [commit = '', branch = '', ...path] = line.split(' ');
    return { commit, branch, path: path.join(' ') };
  });
  return {
    source,
    branch: value('Branch'),
    previous: value('Previous'),
    directory: value('Directory') ?? '.',
    runId: value('Run'),
    request: value('Request') ?? '',
    siblings,
    notes: message
      .slice(message.indexOf('\n\n'), message.lastIndexOf('\n\nRelease-Format: '))
      .trim(),
  };
}
