/** A fault of the input or the arguments. Its message is all that the user needs. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly excerpt = '',
  ) {
    super(message);
  }
}
