// Writes an engine's answers. The site is locked only for as long as that takes.
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Answer } from "../../engines/run.js";
import { toJsonUnit } from "../../exchange/formats/json.js";
import { receive } from "../../exchange/receive.js";
import type { Proposal } from "../../exchange/types.js";
import { CommandError } from "../../workspace/errors.js";
import { changeSite } from "../../workspace/open.js";
import type { SiteOptions } from "../../workspace/options.js";
import { writeOutFile } from "../../workspace/writing/out-file.js";
import type { ImportResult } from "../import.js";

/** An editor may be saving a file, or may have left it half written. */
const WAITS_MS = [100, 500, 1500, 3000];

export async function saveAnswers(
  root: string,
  answers: readonly Answer[],
  onNotice: SiteOptions["onNotice"],
): Promise<ImportResult> {
  const families = new Set(answers.map(({ family }) => family.name));
  const units = answers.map(({ family, unit, target }) => {
    const { id, key, source } = toJsonUnit(unit, family.name);
    return { id, key, source, target };
  });
  const proposals = units.map((unit): Proposal => ({ ...unit, standing: "machine" }));
  for (const waits = [...WAITS_MS]; ;) {
    try {
      return await changeSite({ dir: root, onNotice }, async (site) => {
        const { changes, outcomes, toDo } = await receive(site, proposals, {
          isStrict: true,
          families,
        });
        return { ...(await changes.commit()), ...outcomes, toDo };
      });
    } catch (error) {
      const wait = waits.shift();
      if (wait !== undefined && error instanceof CommandError) {
        await setTimeout(wait);
        continue;
      }
      const name = `val-locales-answers-${String(Date.now())}.json`;
      writeOutFile(join(root, name), JSON.stringify({ units }, null, 2));
      throw new CommandError(
        `${(error as Error).message}\nThe answers that could not be written are in ${name}. Run \`val-locales import ${name} --machine\` once that is put right.`,
        { cause: error },
      );
    }
  }
}
