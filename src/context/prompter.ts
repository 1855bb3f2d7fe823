import type { NextStep, Request } from '../plan/request.js';
import type { Version } from '../version/version.js';

export interface VersionOffer {
  /** Set where there are several groups. */
  group: string | undefined;
  /** What each package declares now. */
  current: readonly { label: string; version: string | undefined }[];
  last: Version | undefined;
  /** What can come next, lowest first. */
  steps: readonly NextStep[];
  /** What `bump: auto` gives. */
  suggested: Version | undefined;
  /** Why a typed version cannot be released, if so. */
  objection: (typed: string) => string | undefined;
}

/** The questions that a command asks on a terminal. Each throws `Declined` when cancelled. */
export interface Prompter {
  show(title: string, lines: readonly string[]): void;
  chooseVersion(offer: VersionOffer): Promise<Partial<Request>>;
  askName(file: string): Promise<string | undefined>;
  confirm(question: string): Promise<boolean>;
  /** Opens Markdown in the person's editor. Absent where they have named none. */
  edit?(title: string, markdown: string): Promise<string>;
  /** Any number of the choices, even none. */
  pick(
    question: string,
    choices: readonly { value: string; hint?: string; label?: string; isTicked?: boolean }[],
  ): Promise<string[]>;
}

/** A person has cancelled a question, as with Ctrl-C. The run counts as interrupted. */
export class Declined extends Error {}

/** A person has answered no to publishing, which is no failure. */
export class AnsweredNo extends Error {}
