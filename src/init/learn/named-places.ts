const NUMBER = String.raw`\d+\.\d+[\w.-]*`;

/** Matches a quoted version. `lead` is the code before it that goes into the pattern, `context` what precedes that, and `name` what the quotes hold first. */
function quotedAfter(lead: string, context = '', name = ''): RegExp {
  const source = String.raw`\b${context}(?<lead>${lead}(?<quote>['"])${name})v?(?<version>${NUMBER})\k<quote>`;
  return new RegExp(source, 'gi');
}

/** How PHP code holds a version: as a constant, through define(), in a property or getter, or in a header that a client sends. */
const IN_CODE = [
  quotedAfter(String.raw`const\s+(?:string\s+)?\w*VERSION\s*=\s*`),
  quotedAfter(String.raw`define\s*\(\s*['"]\w*VERSION['"]\s*,\s*`),
  quotedAfter(
    String.raw`\$version\s*=\s*`,
    String.raw`(?:public|protected|private|var)\s[\w ?]{0,30}`,
  ),
  quotedAfter(String.raw`[\w-]*(?:sdk|client)[-_]?version['"]\s*=>\s*`),
  quotedAfter(String.raw`user[-_]agent['"]\s*=>\s*`, '', String.raw`[\w/ -]+[/ ]`),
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

/** A version in a file, and the `version-files` pattern for its place; none for a file that holds nothing else. */
export interface NamedPlace {
  version: string;
  pattern: string | undefined;
  /** Whether it is the project's by its place alone, whatever it holds. */
  isCertain: boolean;
}

/** The files in the project's folder that may hold its version. */
export const MAY_BE_ON_TOP = /^(readme\.(txt|md)|style\.css|.*\.php|version(\.txt)?)$/i;

const WORDPRESS_HEADER = new RegExp(`^[ \\t/*#@]*(Version:)[ \\t]*v?(${NUMBER})`, 'im');
const STABLE_TAG = new RegExp(`(Stable tag:\\**)[ \\t]*v?(${NUMBER})`, 'i');

const tidy = (pattern: string): string => pattern.replace(/\s+/g, ' ');

/** The places in a file whose name says that they hold a version, whichever they hold now. */
export function namedPlaces(file: string, text: string): NamedPlace[] {
  const isCertain = !file.includes('/');
  const [, alone] = /^v?(\d+\.\d+\.[\w.-]+)$/.exec(text.trim()) ?? [];
  if (alone && /^version(\.txt)?$/i.test(file))
    return [{ version: alone, pattern: undefined, isCertain }];
  const after = (match: RegExpExecArray | false | null, placeholder: string): NamedPlace[] =>
    match ? [{ version: match[2] ?? '', pattern: `${match[1]} ${placeholder}`, isCertain }] : [];
  // WordPress reads no further.
  const header = text.slice(0, 8192);
  const inCode = file.endsWith('.php') ? IN_CODE.flatMap((form) => [...text.matchAll(form)]) : [];
  return [
    ...after(
      /^[ \t/*#@]*(Plugin|Theme) Name:/im.test(header) && WORDPRESS_HEADER.exec(header),
      '{version}',
    ),
    ...after(/(^|\/)readme\./i.test(file) && STABLE_TAG.exec(text), '{stable}'),
    ...inCode.map(({ groups: { version = '', lead, quote } = {} }) => ({
      version,
      pattern: tidy(`${lead}{version}${quote}`),
      isCertain: false,
    })),
  ];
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

/** Whether the name in such a pattern is that of the project's own version. */
export function saysVersion(pattern: string): boolean {
  return !OF_SOMETHING_ELSE.test(pattern);
}
