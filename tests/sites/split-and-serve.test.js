import path from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.js";
import { CHECKOUT, readTree, writeTree } from "../support/folders.js";
import { APP_FILES, brief, lint } from "../support/lint.js";
import { buildAndServe, siteWithPackages, typeErrors } from "../support/next.js";
import { validateWithVal } from "../support/real-val.js";

const PAGES = {
  "": "Lights of the coast",
  "/lights/north": "The north light",
  "/lights/south": "The south light",
  "/help": "How can we help?",
  "/help/tickets": "Buying tickets",
};

test(
  "split and add take an untranslated site to two served locales",
  { timeout: 400_000 },
  async () => {
    const cwd = siteWithPackages(readTree(path.join(CHECKOUT, "tests/fixtures/untranslated")));
    expect(await typeErrors(cwd)).toBe("");

    const split = await cli(cwd, ["split", "en_us", "--pages"]);
    expect(split).toMatchObject({ status: 0, stderr: "" });
    expect(split.stdout).not.toContain("Left as they are");
    expect(split.stdout).toContain("src/app/api/note/route.ts:1: No locale is at hand");
    expect(await cli(cwd, ["add", "fr_fr"])).toMatchObject({ status: 0, stderr: "" });

    const files = readTree(cwd);
    expect(await typeErrors(cwd)).toBe("");
    const { paths, errors } = await validateWithVal(files);
    expect({ modules: paths.length, errors }).toEqual({ modules: 12, errors: [] });
    expect(brief(await lint(cwd, { config: [APP_FILES] }))).toEqual([
      "src/app/api/note/route.ts no-fixed-locale",
    ]);
    expect((await cli(cwd, ["split", "en_us", "--pages"])).stdout).toContain("Nothing to do");
    expect(readTree(cwd)).toEqual(files);

    // Marks the French texts, and takes the redirects as they were printed.
    const french = Object.entries(files).filter(([name]) => name.includes(".fr_fr."));
    const marked = french.map(([name, text]) => [
      name,
      text.replace(/(?<=(?:title|role|note): ")/g, "FR "),
    ]);
    const [redirects] = /redirects: .*?\n {2}\],/s.exec(split.stdout);
    writeTree(cwd, {
      ...Object.fromEntries(marked),
      "next.config.mjs": `export default { ${redirects} };`,
    });

    const get = await buildAndServe(cwd);
    for (const [url, title] of Object.entries(PAGES)) {
      const [en, fr] = [await get(`/en${url}`), await get(`/fr${url}`)];
      expect([en.status, fr.status]).toEqual([200, 200]);
      expect(en.html).toContain(`>${title}</h1>`);
      expect(en.html).not.toContain("FR ");
      expect(fr.html).toContain(`>FR ${title}</h1>`);
      expect(fr.html).toContain('<html lang="fr"');
      expect(fr.html).toContain('<a href="/fr/help">FR Open all summer');
      expect(fr.html).not.toContain('href="/en');
      expect((await get(url || "/")).location).toBe(`/en${url}`);
    }
    expect((await get("/fr")).html).toContain("FR Head keeper");
    expect((await get("/fr/lights/north")).html).toContain("<title>FR The north light");
    expect((await get("/val")).html).toContain("Studio");
    expect((await get("/api/note")).html).toBe("Open all summer");
    expect([(await get("/de")).status, (await get("/fr/lights/west")).status]).toEqual([404, 404]);
  },
);
