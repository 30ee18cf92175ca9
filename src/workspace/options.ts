// The options that all operations share.

export interface Progress {
  /** Such as "Reading". */
  doing: string;
  /** The number of the item that is being worked on, from 1. */
  number: number;
  total: number;
}

export interface SiteOptions {
  /** Any folder of the Val project. Other paths are from here. The default is the working folder. */
  dir?: string | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Hears what happens beside the work: a wait for another command, a recovery, a config that was not read. */
  onNotice?: ((message: string) => void) | undefined;
}

export interface WriteOptions extends SiteOptions {
  /** Work out the result, and write nothing. */
  dryRun?: boolean | undefined;
}
