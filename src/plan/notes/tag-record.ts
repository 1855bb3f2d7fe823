import { quote, UserError } from '../../errors.js';
import { trailerValues, withTrailers } from '../../git/objects/formats.js';
import { UNCHANGED_POLICIES, type UnchangedPolicy } from '../../settings/choices.js';
import { notesAsMarkdown, notesAsPlain } from './plain-notes.js';

// Stored in users' tags: see "Stored formats" in docs/architecture.md before changing it.
const FORMATS = ['1', '2'];

/** The commit of a linked repository that a release was made from. */
interface LinkedSource {
  path: string;
  branch: string;
  commit: string;
}

/** The notes as a tag holds them. */
export interface StoredNotes {
  notes: string;
  /** Set where they are plain text, without escapes. Otherwise they are Markdown. */
  isPlain?: true;
}

/** What a release tag says about itself: enough for any later run to finish the release. */
export interface ReleaseRecord extends StoredNotes {
  format: string;
  source: string;
  branch: string | undefined;
  previous: string | undefined;
  directory: string;
  runId: string | undefined;
  request: string;
  linked: LinkedSource[];
  /** A group, another policy than `tag`, or a further commit makes it format 2. */
  group?: string;
  unchanged: UnchangedPolicy;
  /** Whether a further commit follows the tagged one. */
  hasNext?: boolean;
}

/** The message of a release's tag on origin. */
export function tagMessage(tag: string, record: Omit<ReleaseRecord, 'format'>): string {
  // git would take such a line for the start of the tag's signature.
  const notes = record.notes.replace(/^-----BEGIN /gm, ' $&');
  const added = [
    ['Release-Group', record.group],
    ['Release-Unchanged', record.unchanged === 'tag' ? undefined : record.unchanged],
    ['Release-Next', record.hasNext ? 'commit' : undefined],
  ] as const;
  return withTrailers(`Release ${tag}\n\n${notes}`, [
    ['Release-Format', added.some(([, value]) => value) ? '2' : '1'],
    ['Release-Source', record.source],
    ['Release-Branch', record.branch],
    ['Release-Previous', record.previous],
    ['Release-Directory', record.directory],
    ['Release-Run', record.runId],
    ['Release-Request', record.request],
    ...added,
    ['Release-Notes', record.isPlain && 'plain'],
    ...record.linked.map(
      ({ commit, branch, path }) => ['Release-Sibling', `${commit} ${branch} ${path}`] as const,
    ),
  ]);
}

/** Reads a tag's message; undefined for a tag that this tool did not make. */
export function readRecord(message: string): ReleaseRecord | undefined {
  const value = (key: string): string | undefined => trailerValues(message, `Release-${key}`)[0];
  const format = value('Format');
  const source = value('Source') ?? '';
  if (format === undefined || (FORMATS.includes(format) && !/^[0-9a-f]+$/.test(source)))
    return undefined;
  const linked = trailerValues(message, 'Release-Sibling').map((line) => {
    const [commit = '', branch = '', ...path] = line.split(' ');
    return { commit, branch, path: path.join(' ') };
  });
  return {
    format,
    source,
    branch: value('Branch'),
    previous: value('Previous'),
    directory: value('Directory') ?? '.',
    runId: value('Run'),
    request: value('Request') ?? '',
    linked,
    group: value('Group'),
    unchanged: UNCHANGED_POLICIES.find((each) => each === value('Unchanged')) ?? 'tag',
    hasNext: value('Next') === undefined ? undefined : true,
    notes: message
      .slice(message.indexOf('\n\n'), message.lastIndexOf('\n\nRelease-Format: '))
      .trim(),
    ...(value('Notes') === 'plain' && { isPlain: true }),
  };
}

/** Refuses a tag from a later version of this tool, whose trailers may mean something else. */
export function requireKnownFormat(tag: string, { format }: ReleaseRecord): void {
  if (FORMATS.includes(format)) return;
  throw new UserError(
    `The tag ${tag} has the Release-Format ${quote(format)}, which this version of composer-release does not know. Update composer-release, and run again.`,
  );
}

/** A tag's notes as Markdown, for a Release that is made from the tag. */
export function markdownOf({ notes, isPlain }: StoredNotes): string {
  return isPlain ? notesAsMarkdown(notes) : notes;
}

/** Notes from a changelog, for a tag. Those that were generated earlier lose their escapes again. */
export function storedFrom(markdown: string): StoredNotes {
  const plain = notesAsPlain(markdown);
  const isGenerated = plain !== markdown && notesAsMarkdown(plain) === markdown;
  return isGenerated ? { notes: plain, isPlain: true } : { notes: markdown };
}
