import { renamedKeys } from "../../analysis/identity/aligner.js";
import type { Translation } from "../../analysis/translations/translation.js";
import { type Edit, editKey, editString } from "../../module/edit/strings.js";
import type { FileFacts } from "../../module/syntax/facts.js";
import { isValFile } from "../../names/file-names.js";
import { addTo } from "../../names/lists.js";
import { contentStrings, stringsInEntries } from "../../project/content.js";
import { Disk } from "../../project/disk/disk.js";
import { entryFilesOf } from "../../project/entries.js";
import type { ValFile } from "../../project/val-file.js";
import type { Changes } from "../../workspace/draft/changes.js";
import type { Site } from "../../workspace/site.js";

// Takes a translation along when the source has renamed its key.

/** Renames the keys in the draft, and gives each as "old → new". */
export async function followRenames(
  site: Site,
  changes: Changes,
  translation: Translation,
): Promise<string[]> {
  const { own, objects, identity } = translation;
  const facts = own?.file.facts;
  if (!own || !facts) return [];
  const renames = objects.flatMap((object) =>
    [...renamedKeys(object, identity)]
      // In `{ name }` the key is also the value.
      .filter(([, old]) => old.value.start !== old.key.start)
      .map(([{ name }, { key }]) => ({ key, name, object })),
  );
  if (renames.length === 0) return [];
  changes.edit(
    facts,
    renames.map(({ key, name }) => editKey(facts, key, name)),
  );
  changes.noteModule(own.file.path);

  const atTop = renames.filter(({ object }) => object.own === own.file.definition?.content);
  if (atTop.length > 0)
    await followInReferences(
      site,
      changes,
      own.file,
      new Map(atTop.map(({ key, name }) => [key.value, name])),
    );
  return renames.map(
    ({ key, name, object }) => `${[...object.place.path, key.value].join(".")} → ${name}`,
  );
}

/** The `keyOf` values that name the old keys. */
async function followInReferences(
  site: Site,
  changes: Changes,
  target: ValFile,
  names: ReadonlyMap<string, string>,
): Promise<void> {
  const disk = new Disk(changes.draft.overlay);
  for (const path of site.scripts().filter(isValFile)) {
    const read = disk.read(path);
    if (
      "cause" in read ||
      !(read.text.includes(".json") || [...names.keys()].some((old) => read.text.includes(old)))
    )
      continue;
    const module = await site.file(path, changes.draft);
    if (!module.isModule()) continue;
    const edits = new Map<FileFacts, Edit[]>();
    for (const { node, schema, keyIn, entry } of [
      ...contentStrings(module),
      ...stringsInEntries(module, entryFilesOf(module)),
    ]) {
      const name = names.get(node.value);
      if (name === undefined || schema.kind !== "keyOf" || schema.target.kind !== "module")
        continue;
      if (schema.target.file.path !== target.facts?.path || keyIn?.properties.has(name)) continue;
      const facts = entry?.facts ?? module.facts;
      addTo(edits, facts, (keyIn ? editKey : editString)(facts, node, name));
    }
    for (const [facts, inFile] of edits) changes.edit(facts, inFile);
  }
}
