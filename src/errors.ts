/** A failure that the user can mend. Its message names the value, the place and the remedy. */
export class UserError extends Error {
  override name = 'UserError';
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
  const messages = [...new Set(failures.map(messageOf))];
  return messages.length > 0 ? new UserError(messages.join('\n')) : undefined;
}

export function throwTogether(failures: readonly unknown[]): void {
  const error = combined(failures);
  if (error) throw error;
}
