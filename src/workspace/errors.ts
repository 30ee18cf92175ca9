/** A problem that users can put right. Its message is all that they are shown. */
export class CommandError extends Error {
  override name = "CommandError";
}
