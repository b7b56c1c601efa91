export interface InputLocation {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** An error in the user's input. Front ends print its message, and no stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(
    readonly reason: string,
    readonly place?: InputLocation,
  ) {
    const parts = place ? [place.file, place.line, place.column] : [];
    const where = parts.filter((part) => part !== undefined).join(':');
    super(where ? `${where}: ${reason}` : reason);
  }
}

/** The file was fetched, but its content cannot be parsed as a spec. */
export class MalformedError extends InputError {
  override readonly name: string = 'MalformedError';
}

/** What the user named does not exist. */
export class NotFoundError extends InputError {}

/** A file that a spec is not allowed to read, such as one outside the repository. */
export class ForbiddenError extends InputError {
  override readonly name: string = 'ForbiddenError';
}

/** A file whose content the clone lacks, because it is in Git LFS or in a submodule. */
export class UnavailableError extends InputError {}

/** A command of the user's failed. Front ends show the end of what it printed. */
export class CommandError extends InputError {
  override readonly name: string = 'CommandError';

  constructor(
    reason: string,
    readonly output: string,
  ) {
    super(reason);
  }
}

/** For `.catch`, where bad input only means that there is no result. */
export function ignoreInputError(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}

/** For `.catch`, where a file that may not be read counts as missing. */
export function unlessForbidden(error: unknown): undefined {
  if (!(error instanceof ForbiddenError)) throw error;
}

/** For `.catch`, where an error of this class is a result like any other. */
export function caught<Known>(kind: new (...args: never[]) => Known): (error: unknown) => Known {
  return (error) => {
    if (error instanceof kind) return error;
    throw error;
  };
}
