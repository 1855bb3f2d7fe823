export interface Place {
  line: number;
  column: number;
}

export type Visibility = 'public' | 'protected' | 'private';

export interface Member extends Place {
  kind: 'method' | 'property' | 'constant' | 'case';
  /** As callers write it after `::`, such as `now()`, `$zone` or `UTC`. */
  label: string;
  visibility: Visibility;
  /** How many arguments a call must pass. */
  required: number;
  isAbstract: boolean;
  /** Marked `@internal` or `@experimental`. */
  isInternal: boolean;
}

/** A line such as `send as protected transmit` in a `use` of traits. Methods go by `memberKey`. */
export interface Adaptation {
  method: string;
  alias: string | undefined;
  visibility: Visibility | undefined;
}

/** A class, interface, trait or enum. All class names are full ones. */
export interface ClassOutline extends Place {
  kind: 'class' | 'interface' | 'trait' | 'enum';
  name: string;
  isAbstract: boolean;
  isInternal: boolean;
  parent: string | undefined;
  interfaces: string[];
  traits: string[];
  adaptations: Adaptation[];
  /** Those that it declares itself, by `memberKey`. */
  members: Map<string, Member>;
  /** The keys of the members that its `@method` and `@property` tags name. */
  tagged: string[];
}

/** A place where code needs a class to exist. */
export interface Use extends Place {
  name: string;
}

/** What a PHP file declares and uses. */
export interface Outline {
  classes: ClassOutline[];
  /** The first use of each class. */
  uses: Use[];
  /** The classes and packages that it tests for, with `class_exists` or the like. */
  guarded: string[];
  /** Its `class_alias` calls. A name that is computed is undefined. */
  aliases: { alias: string | undefined; original: string | undefined }[];
}

/** A member's label in the form that PHP compares: only methods ignore letter case. */
export function memberKey(label: string): string {
  return label.endsWith('()') ? label.toLowerCase() : label;
}
