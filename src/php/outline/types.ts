export interface Place {
  line: number;
  column: number;
}

export type Visibility = 'public' | 'protected' | 'private';

/** The alternatives of a declared type. PHP's own are in lower case, classes have their full names, and `A&B` is one. */
export type Type = readonly string[];

export interface Parameter {
  name: string;
  type: Type | undefined;
  isVariadic: boolean;
  isReference: boolean;
}

export interface Member extends Place {
  kind: 'method' | 'property' | 'constant' | 'case';
  /** As callers write it after `::`, such as `now()`, `$zone` or `UTC`. */
  label: string;
  visibility: Visibility;
  /** How many arguments a call must pass. */
  required: number;
  parameters: readonly Parameter[];
  returns: Type | undefined;
  isStatic: boolean;
  /** A method without a body. */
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
  isFinal: boolean;
  /** Marked `@final`. */
  isMeantFinal: boolean;
  isInternal: boolean;
  parent: string | undefined;
  interfaces: string[];
  traits: string[];
  adaptations: Adaptation[];
  /** Those that it declares itself, by `memberKey`. */
  members: Map<string, Member>;
  /** The keys of the members that its `@method` and `@property` tags name. */
  tagged: string[];
  /** The keys of the members that may lie in a part which does not parse. */
  unread: string[];
}

/** A place where code needs a class to exist. */
export interface Use extends Place {
  name: string;
}

/** Syntax or a built-in function that older versions of PHP lack. */
export interface Novelty extends Place {
  what: string;
  /** The first version that has it, such as `8.1`. */
  since: string;
}

/** What a PHP file declares and uses. */
export interface Outline {
  classes: ClassOutline[];
  /** The first use of each class, outside attributes. */
  uses: Use[];
  /** The first place that loads each class: `new`, `::`, `extends`, `implements` or a trait's `use`. */
  loads: Use[];
  /** The functions that it declares. */
  functions: (Use & { isInternal: boolean })[];
  /** The first use of each, outside attributes and tests of PHP's version. */
  novelties: Novelty[];
  /** The classes and packages that it tests for, with `class_exists` or the like. */
  guarded: string[];
  /** The classes that it declares only for editors, as under `if (false)`. */
  stubs: string[];
  /** Its `class_alias` calls. A name that is computed is undefined. */
  aliases: { alias: string | undefined; original: string | undefined }[];
}

/** A member's label in the form that PHP compares: only methods ignore letter case. */
export function memberKey(label: string): string {
  return label.endsWith('()') ? label.toLowerCase() : label;
}
