import type { Names } from './names.js';
import { PhpError } from './syntax.js';

export type Value = string | number | boolean | null | Value[] | Builder;

/** The one fluent class that a file may use, as in `Package::composer()->path('.')`. */
export interface FluentClass {
  name: string;
  /** Static methods that make an object, in lower case. */
  factories: readonly string[];
  /** Methods that store their first argument and return the object, in lower case. */
  setters: readonly string[];
}

/** An object of the fluent class: how it was made and what it has been told. */
export class Builder {
  private readonly settings = new Map<string, { value: Value | undefined; line: number }>();

  constructor(
    readonly factory: string,
    readonly line: number,
  ) {}

  set(setter: string, value: Value | undefined, line: number): this {
    this.settings.set(setter, { value, line });
    return this;
  }

  text(setter: string): string | undefined {
    const setting = this.settings.get(setter);
    if (!setting || setting.value === null) return undefined;
    if (typeof setting.value === 'string') return setting.value;
    throw new PhpError(setting.line, `->${setter}() needs a string`);
  }

  requiredText(setter: string): string {
    const text = this.text(setter);
    if (!text) throw new PhpError(this.line, `${this.factory}() needs a ->${setter}()`);
    return text;
  }
}

/** The entries of an array that must hold nothing but objects of the fluent class. */
export function buildersIn(value: Value | undefined, fluent: FluentClass, line: number): Builder[] {
  if (Array.isArray(value) && value.every((entry) => entry instanceof Builder)) return value;
  throw new PhpError(line, `expected an array of ${fluent.factories.join('() or ')}() entries`);
}

/** What a file can know about its surroundings. Paths are absolute. */
export interface Surroundings {
  file: string;
  cwd: string;
  fluent: FluentClass;
}

export interface Scope extends Surroundings {
  names: Names;
  variables: Map<string, Value>;
  /** Present inside a class. */
  self?: { properties: Map<string, Value>; constants: Map<string, Value> };
}
