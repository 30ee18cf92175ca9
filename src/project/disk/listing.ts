import { readdirSync } from "node:fs";

/** The names in a folder. A symbolic link is in both sets, since what it leads to can change. */
export interface Listing {
  files: ReadonlySet<string>;
  folders: ReadonlySet<string>;
}

export const EMPTY_LISTING: Listing = { files: new Set(), folders: new Set() };

export function readListing(folder: string): Listing {
  const files = new Set<string>();
  const folders = new Set<string>();
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (!entry.isDirectory()) files.add(entry.name);
      if (entry.isDirectory() || entry.isSymbolicLink()) folders.add(entry.name);
    }
  } catch {
    return EMPTY_LISTING;
  }
  return { files, folders };
}
