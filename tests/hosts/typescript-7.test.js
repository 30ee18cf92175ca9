import { expect, test } from "vitest";
import { run } from "../support/commands.js";
import { exampleFiles, readTree, tempFolder, writeTree } from "../support/folders.js";
import { install, pack, pinned } from "../support/install.js";
import { edit } from "../support/sites.js";

const POSTS = "content/posts.fr_fr.val.ts";

test(
  "beside TypeScript 7, oxlint and the commands work, and ESLint says why it cannot",
  { timeout: 400_000 },
  async () => {
    const files = exampleFiles();
    const cwd = tempFolder({
      ...edit(files, { [POSTS]: ["./authors.fr_fr", "@/content/authors.en_us"] }),
      ".oxlintrc.json": `{ "extends": ["./node_modules/eslint-plugin-val-locales/oxlint/recommended.json"] }`,
    });
    await install(cwd, [await pack(tempFolder()), "typescript@7", pinned("oxlint")]);
    const npx = (...args) => run("npx", args, { cwd });
    expect((await npx("tsc", "--version")).stdout).toContain("Version 7.");

    const linted = await npx("oxlint", "--ignore-pattern", "node_modules");
    expect(linted).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("refers to authors.en_us.val.ts"),
    });
    expect((await npx("val-locales", "status")).stdout).toMatch(/content\/posts +100% +100% +100%/);

    const eslint = await npx("eslint");
    expect(eslint.status).toBe(2);
    expect(eslint.stdout + eslint.stderr).not.toContain("    at ");
    expect(
      (eslint.stdout + eslint.stderr).match(
        /needs TypeScript 5 or 6, but this project has TypeScript 7/g,
      ),
    ).toHaveLength(1);

    writeTree(cwd, { [POSTS]: files[POSTS] });
    const commands = [
      "split en_us content/topics.val.ts",
      "add de_de",
      "lock",
      "sync",
      "export de_de --out de.xlf",
      "import de.xlf",
      "accept content/menu.de_de.val.ts",
    ];
    for (const command of commands)
      expect(await npx("val-locales", ...command.split(" ")), command).toMatchObject({
        status: 0,
        stderr: "",
      });
    expect(readTree(cwd)["content/posts.de_de.val.ts"]).toContain("./authors.de_de.val");
  },
);
