/** A fault of the installation. It has no stack, which would only bury what to do. */
export class SetUpError extends Error {
  constructor(message: string) {
    super(message);
    this.stack = message;
  }
}
