import { resolve } from "node:path";
import { readBytes, readProposals } from "../exchange/formats/index.js";
import { fromJson } from "../exchange/formats/json.js";
import { receive } from "../exchange/receive.js";
import { type Outcomes, type Proposal, Unreadable } from "../exchange/types.js";
import type { FileChanges } from "../workspace/draft/changes.js";
import { CommandError } from "../workspace/errors.js";
import { changeSite } from "../workspace/open.js";
import type { WriteOptions } from "../workspace/options.js";

/** Give one of `units`, `file` and `content`. */
export interface ImportOptions extends WriteOptions {
  /** As `exportUnits` gave them, with a `target` where there is a translation. */
  units?: readonly { id: string; target?: string | undefined }[] | undefined;
  /** A file in any format that `export` writes, from `dir`. */
  file?: string | undefined;
  /** What such a file holds. */
  content?: string | Uint8Array | undefined;
  /** In a conflict, take the imported text. */
  force?: boolean | undefined;
  /** A machine has written these texts, so they are recorded as unreviewed. */
  machine?: boolean | undefined;
  /** A person has read every text, also those that are unchanged. */
  approve?: boolean | undefined;
}

export interface ImportResult extends FileChanges, Outcomes {
  /** What a person must still see to. */
  toDo: string[];
}

export async function importUnits(options: ImportOptions): Promise<ImportResult> {
  if (options.machine && options.approve)
    throw new CommandError("Give --machine or --approve, not both.");
  try {
    const proposals = proposalsIn(options);
    for (const proposal of proposals) {
      const { standing } = proposal;
      if (options.approve && standing !== "untouched") proposal.standing = "approved";
      if (options.machine && standing !== "untouched") proposal.standing = "machine";
    }
    return await changeSite(options, async (site) => {
      const { changes, outcomes, toDo } = await receive(site, proposals, { force: options.force });
      return { ...(await changes.commit()), ...outcomes, toDo };
    });
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new CommandError(
      `Cannot import ${options.file ?? "the input"}: ${error.message}. Nothing was changed.`,
    );
  }
}

function proposalsIn({ units, file, content, dir = "." }: ImportOptions): Proposal[] {
  if ([units, file, content].filter((given) => given !== undefined).length !== 1)
    throw new CommandError("Give one of `units`, `file` and `content`.");
  if (file !== undefined) return readProposals(readBytes(resolve(dir, file)));
  return content === undefined ? fromJson({ units }) : readProposals(content);
}
