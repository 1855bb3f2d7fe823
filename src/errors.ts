interface Particulars extends ErrorOptions {
  /** What it is about, such as a remote's label or a file. */
  subject?: string;
  remedy?: string;
  /** What git or a server said, a line each. */
  details?: readonly string[];
}

/** A failure that the user can mend. Its message names the value, the place and the remedy. */
export class UserError extends Error {
  override name = 'UserError';
  readonly subject: string | undefined;
  readonly remedy: string | undefined;
  readonly details: readonly string[];
  /** What is wrong, without the remedy. */
  readonly problem: string;
  /** The message without the details. */
  readonly summary: string;

  constructor(problem: string, { subject, remedy, details = [], ...options }: Particulars = {}) {
    const summary = remedy ? `${problem} ${remedy}` : problem;
    super([summary, ...details].join('\n  '), options);
    this.problem = problem;
    this.subject = subject;
    this.remedy = remedy;
    this.details = details;
    this.summary = summary;
  }

  /** The single failures that it stands for. */
  get parts(): readonly UserError[] {
    return [this];
  }
}

class SeveralErrors extends UserError {
  constructor(private readonly all: readonly UserError[]) {
    super(all.map(({ message }) => message).join('\n'));
  }

  override get parts(): readonly UserError[] {
    return this.all;
  }
}

/** The first thing that a failure says, without the words of git or a server. */
export function summaryOf(error: unknown): string {
  return error instanceof UserError ? (error.parts[0] ?? error).summary : messageOf(error);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Shows a user's value inside a message, on one line and unambiguously. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}

/** The failures as one error, so that a single run shows everything there is to mend. */
export function combined(failures: readonly unknown[]): Error | undefined {
  const unexpected = failures.find((failure) => !(failure instanceof UserError));
  if (unexpected instanceof Error) return unexpected;
  const parts = failures.flatMap((failure) =>
    failure instanceof UserError ? failure.parts : new UserError(messageOf(failure)),
  );
  const distinct = new Map(parts.map((part) => [part.message, part]));
  return distinct.size > 0 ? new SeveralErrors([...distinct.values()]) : undefined;
}

export function throwTogether(failures: readonly unknown[]): void {
  const error = combined(failures);
  if (error) throw error;
}

/** The result of some work, or the refusal that ended it. */
export async function unlessRefused<T>(work: () => Promise<T>): Promise<T | UserError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}
