const NUMBER = String.raw`\d+\.\d+[\w.-]*`;

/** Matches a quoted version. `lead` is the code before it that goes into the pattern, and `context` what precedes that. */
function quotedAfter(lead: string, context = ''): RegExp {
  return new RegExp(
    String.raw`\b${context}(?<lead>${lead}(?<quote>['"]))v?(?<version>${NUMBER})\k<quote>`,
    'gi',
  );
}

/** How PHP code holds a version: as a constant, through define(), in a property, or in a getter. */
const IN_CODE = [
  quotedAfter(String.raw`const\s+(?:string\s+)?\w*VERSION\s*=\s*`),
  quotedAfter(String.raw`define\s*\(\s*['"]\w*VERSION['"]\s*,\s*`),
  quotedAfter(
    String.raw`\$version\s*=\s*`,
    String.raw`(?:public|protected|private|var)\s[\w ?]{0,30}`,
  ),
  quotedAfter(
    String.raw`return\s+`,
    String.raw`function\s+\w*version\s*\(\s*\)[\w\s:?]{0,30}\{\s*`,
  ),
];

/** The names of constants that hold a part of the version, and the placeholder for each. */
const PARTS = {
  '{id}': '(?:\\w*VERSION|VER)_ID',
  '{major}': '(?:\\w*VERSION_)?MAJOR|\\w*MAJOR_?VERSION',
  '{minor}': '(?:\\w*VERSION_)?MINOR|\\w*MINOR_?VERSION',
  '{patch}': '(?:\\w*VERSION_)?(?:PATCH|RELEASE)|\\w*(?:PATCH|RELEASE)_?VERSION',
};

/** Words that make a version that of something else, as in `API_VERSION` or `MIN_PHP_VERSION`. */
const OF_SOMETHING_ELSE =
  /(?<![a-z])(api|protocol|schema|spec|format|db|database|min|minimum|max|required?|supported|php|wp)_?version/i;

/** A version in a file, and the `version-files` pattern for its place. */
export interface VersionPlace {
  version: string;
  pattern: string;
}

const tidy = (pattern: string): string => pattern.replace(/\s+/g, ' ');

export function placesInCode(text: string): VersionPlace[] {
  return IN_CODE.flatMap((form) => [...text.matchAll(form)]).map(({ groups = {} }) => ({
    version: groups.version ?? '',
    pattern: tidy(`${groups.lead}{version}${groups.quote}`),
  }));
}

/** The version in the header of a WordPress plugin or theme. */
export function headerPlace(text: string): VersionPlace | undefined {
  // WordPress reads no further.
  const header = text.slice(0, 8192);
  if (!/^[ \t/*#@]*(Plugin|Theme) Name:/im.test(header)) return undefined;
  const [, lead, version] =
    new RegExp(`^[ \\t/*#@]*(Version:)[ \\t]*v?(${NUMBER})`, 'im').exec(header) ?? [];
  return version === undefined ? undefined : { version, pattern: `${lead} {version}` };
}

/** The release that the readme of a WordPress plugin names. */
export function stableTagPlace(text: string): VersionPlace | undefined {
  const [, lead, version] =
    new RegExp(`(Stable tag:\\**)[ \\t]*v?(${NUMBER})`, 'i').exec(text) ?? [];
  return version === undefined ? undefined : { version, pattern: `${lead} {stable}` };
}

/** The patterns for constants such as `VERSION_ID`, with or without quotes. */
export function namedParts(text: string): string[] {
  const parts = Object.entries(PARTS).flatMap(([placeholder, name]) => {
    const declaration = String.raw`const\s+(?:\w+\s+)?(?:${name})\s*=|define\s*\(\s*['"](?:${name})['"]\s*,`;
    const form = String.raw`((?:${declaration})\s*(['"]?))\d+\2\s*[;)]`;
    const [, lead, quote] = new RegExp(form, 'i').exec(text) ?? [];
    return lead === undefined ? [] : `${lead}${placeholder}${quote}`;
  });
  const extra = /const\s+(?:string\s+)?EXTRA_VERSION\s*=\s*(['"])/.exec(text);
  return [...parts, ...(extra ? [`${extra[0]}{extra}${extra[1]}`] : [])].map(tidy);
}

/** The patterns for the places in a file whose name says that they hold a version, whichever they hold now. */
export function namedPlaces(file: string, text: string): string[] {
  const inCode = file.endsWith('.php') ? placesInCode(text) : [];
  const stable = /(^|\/)readme\./i.test(file) ? stableTagPlace(text) : undefined;
  return [headerPlace(text), stable, ...inCode].flatMap((place) => place?.pattern ?? []);
}

/** Whether the name in such a pattern is that of the project's own version. */
export function saysVersion(pattern: string): boolean {
  return !OF_SOMETHING_ELSE.test(pattern);
}
