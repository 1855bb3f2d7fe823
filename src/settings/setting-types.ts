import { isValidRefName } from '../git/refs.js';
import { requireAddress } from '../git/remote/address.js';
import { parseIdentity } from '../git/signing/identity.js';
import { isJsonObject } from '../manifest/json.js';
import { cleanPath } from '../paths.js';
import { cleanMarkdown, didYouMean } from '../text.js';
import { RULES } from '../validate/rules.js';
import { requireVersion, type Version } from '../version/version.js';
import {
  LABEL_LEVELS,
  SPLIT_MODES,
  TYPE_EFFECTS,
  type LabelLevel,
  type SplitMode,
  type TypeEffect,
} from './choices.js';
import {
  checked,
  choice,
  flag,
  invalid,
  listOf,
  pairsOf,
  text,
  unknownKey,
  type ValueType,
} from './value-types.js';

export interface PackageOptions {
  splitMode?: SplitMode;
  exclude?: string[];
  branch?: string;
  versioned?: boolean;
  group?: string;
  tagPrefix?: string;
  versionFiles?: VersionFile[];
}

export interface PackageEntry extends PackageOptions {
  /** A folder, a glob, or a manifest file to choose one of a folder's two. */
  path: string;
}

export interface SplitTarget {
  folder: string;
  repository: string;
}

/** What stands for the version, or a part of it, in a pattern. */
export const PLACEHOLDER = /\{(version|stable|major|minor|patch|id|extra)\}/;

export interface VersionFile {
  file: string;
  /** Text around a placeholder; without it the file holds nothing but the version. */
  pattern?: string;
}

/** A package's entry as it is written in the config file. */
export interface WrittenPackage {
  path: string;
  'split-mode'?: SplitMode;
  exclude?: string | readonly string[];
  branch?: string;
  versioned?: boolean;
  group?: string;
  'tag-prefix'?: string;
  'version-files'?: string | readonly string[] | Readonly<Record<string, string>>;
}

export const filePath = checked(
  'path',
  (typed) => (typed ? cleanPath(typed) : undefined),
  'Give a path.',
);

export const exactVersion: ValueType<Version> = {
  ...text,
  hint: 'version',
  parse: (value, place) => requireVersion(text.parse(value, place), place),
};

export const markdown: ValueType<string> = {
  ...text,
  hint: 'markdown',
  parse: (value, place) => cleanMarkdown(text.parse(value, place)),
};

/** A line of `assets`. With a `folder`, `file` is the name of the zip to make. */
export interface AssetEntry {
  file: string;
  folder?: string;
}

export const assets = pairsOf('file[ => folder]', (file, folder, place): AssetEntry => {
  if (folder === undefined) return { file: filePath.parse(file, place) };
  if (folder && /^[^/\\*]+\.zip$/i.test(file)) return { file, folder: cleanPath(folder) };
  throw invalid(
    `${file} => ${folder}`,
    place,
    'Write a name that ends in .zip and a package\'s folder, as in "tool-{version}.zip => .".',
  );
});

export const person = checked('name <email>', parseIdentity, 'Write it as "Name <email>".');

export const tagPrefix = checked(
  'prefix',
  (typed) => (isValidRefName(`${typed}1.0.0`) ? typed : undefined),
  'Use only characters that git allows in a tag, as in "sdk-v".',
);

export const webAddress = checked(
  'url',
  (typed) => (/^https?:\/\//.test(typed) && URL.canParse(typed) ? typed : undefined),
  'Give an address that starts with https://.',
);

export const actionAddress = checked(
  'owner/name@ref',
  (typed) => (/^[\w.-]+\/[\w.-]+@[\w./-]+$/.test(typed) ? typed : undefined),
  'Write it as in "acme/composer-release@v1".',
);

export const ignoredRule: ValueType<string> = {
  hint: 'rule',
  schema: { anyOf: [{ enum: Object.keys(RULES) }, { type: 'string', pattern: '=>' }] },
  parse(value, place) {
    const [written = '', pattern, more] = text
      .parse(value, place)
      .split('=>')
      .map((part) => part.trim());
    const id = written.toLowerCase();
    if (pattern === '' || more !== undefined)
      throw invalid(
        value,
        place,
        'Write one rule and one name or file, as in "api-removed => Acme\\Clock::UTC".',
      );
    if (Object.hasOwn(RULES, id)) return pattern ? `${id} => ${pattern}` : id;
    throw invalid(
      value,
      place,
      didYouMean(id, Object.keys(RULES)) || 'Give the id that validate shows beside a problem.',
    );
  },
};

const branchName = checked(
  'branch',
  (typed) => (isValidRefName(typed) ? typed : undefined),
  'Give a name that git allows for a branch.',
);

const insideFolder = checked(
  'path',
  (typed) => {
    const path = cleanPath(typed.replace(/^\/+/, ''));
    return /^\.\.?(\/|$)|^!/.test(path) ? undefined : path;
  },
  "Give a path or glob inside the package's folder.",
);

const groupName = checked(
  'name',
  (typed) => (isValidRefName(typed) ? typed : undefined),
  'Use only characters that git allows in a tag, as in "contracts".',
);

export const versionFiles = pairsOf('file[ => pattern]', (file, pattern, place): VersionFile => {
  const texts = pattern?.split(PLACEHOLDER).filter((_, index) => index % 2 === 0) ?? [];
  if (pattern && (texts.length < 2 || texts.join('') === '')) {
    throw invalid(
      pattern,
      place,
      `Write the text around the version, as in "VERSION = '{version}'".`,
    );
  }
  return { file: filePath.parse(file, place), pattern: pattern || undefined };
});

export const PACKAGE_KEYS = {
  path: { type: filePath, description: 'A folder, a glob or a manifest file.' },
  'split-mode': { type: choice(SPLIT_MODES), description: 'Overrides `split-mode`.' },
  exclude: {
    type: listOf(insideFolder),
    description: 'Paths or globs inside the folder that its mirror does not get.',
  },
  branch: { type: branchName, description: "The mirror's branch, if it has another name." },
  versioned: { type: flag, description: '`false`: mirrored, but never edited or tagged.' },
  group: {
    type: groupName,
    description: 'The group whose version it shares. Default: the main group.',
  },
  'tag-prefix': {
    type: tagPrefix,
    description: "For its group's tags on origin. Default: `<group>/v`.",
  },
  'version-files': {
    type: versionFiles,
    description: "Files with its group's version, inside its folder or else the working directory.",
  },
};

export const packageEntry: ValueType<PackageEntry, string | WrittenPackage> = {
  hint: 'folder',
  schema: {
    anyOf: [
      text.schema,
      {
        type: 'object',
        required: ['path'],
        additionalProperties: false,
        properties: Object.fromEntries(
          Object.entries(PACKAGE_KEYS).map(([key, { type, description }]) => [
            key,
            { description, ...type.schema },
          ]),
        ),
      },
    ],
  },
  parse(value, place) {
    if (!isJsonObject(value)) return { path: filePath.parse(value, place) };
    const options = Object.entries(value).map(([key, given]) => {
      if (!Object.hasOwn(PACKAGE_KEYS, key))
        throw unknownKey(key, place, Object.keys(PACKAGE_KEYS));
      const { type } = PACKAGE_KEYS[key as keyof typeof PACKAGE_KEYS];
      return [camelCase(key), type.parse(given, `"${key}" in ${place}`)];
    });
    if (value.path === undefined) throw invalid(value, place, 'Add "path" to it.');
    return Object.fromEntries(options) as PackageEntry;
  },
};

export const splitTargets = pairsOf(
  'folder => repository',
  (folder, repository, place): SplitTarget => {
    if (!folder || !repository) {
      throw invalid(
        folder,
        place,
        'Write "folder => repository", as in "packages/* => acme/{dir}".',
      );
    }
    const placeholder = /\{(?!dir\}|name\})[^}]*\}?/.exec(repository)?.[0];
    if (placeholder) throw invalid(placeholder, place, 'The placeholders are {dir} and {name}.');
    requireAddress(repository, place);
    return { folder: cleanPath(folder), repository };
  },
);

export const labelNames = pairsOf('level => label', (level, label, place): [LabelLevel, string] => {
  if (!label) throw invalid(level, place, 'Write "level => label", as in "major => breaking".');
  return [choice(LABEL_LEVELS).parse(level, place), label];
});

export const commitTypes = pairsOf(
  'type => effect',
  (type, effect, place): [string, TypeEffect] => {
    if (!effect || !/^[a-z][a-z\d-]*$/i.test(type))
      throw invalid(
        type,
        place,
        'Write "type => effect", as in "deps => patch", without a scope or a colon.',
      );
    return [type.toLowerCase(), choice(TYPE_EFFECTS).parse(effect, place)];
  },
);

export function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
