import { expect, test } from "vitest";
import { PAGE_LAYOUTS } from "../support/layouts.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { site } from "../support/sites.js";

const ITEM = "s.object({ texts: s.record(s.string()), next: s.route().nullable() })";
const EN = {
  "/en/a": {
    texts: {
      hi: "Hello {name}",
      days: "Returns within 14 days",
      pay: "Check out with your card now",
      bold: "A <b>big</b> deal",
    },
    next: "/en/b",
  },
  "/en/b": { texts: { title: "Our story", gone: "Read more" }, next: null },
  "/en/c": { texts: { title: "Work with us" }, next: null },
};
const FR = {
  "/fr/a": {
    texts: {
      hi: "Bonjour",
      days: "Retours sous 14 jours",
      pay: "Check out with your card now",
      bold: "Une <b>affaire",
    },
    next: "/en/b",
  },
  "/fr/b": { texts: { title: "Notre histoire", extra: "En plus" }, next: "/fr/none" },
};

test.each(Object.keys(PAGE_LAYOUTS))(
  "%s give the same reports, totals and export",
  async (layout) => {
    const project = createProject(site(PAGE_LAYOUTS[layout](ITEM, EN, FR)));
    await project.must("lock");
    const [source] = Object.entries(project.files()).find(([, text]) => text.includes("14 days"));
    project.edit({ [source]: ["14 days", "30 days"] });

    const reports = await lint(project.cwd, { preset: "strict" });
    expect(reports.map(({ rule, at }) => `${rule} ${at}`).sort()).toEqual([
      `no-extra-keys "extra"`,
      `no-missing-keys "texts"`,
      `no-missing-keys {`,
      `no-outdated "Retours sous 14 jours"`,
      `no-untranslated "Check out with your card now"`,
      `route-exists "/fr/none"`,
      `route-same-locale "/en/b"`,
      `same-placeholders "Bonjour"`,
      `valid-message "Une <b>affaire"`,
    ]);
    const { totals } = JSON.parse(await project.must("status", "--json"));
    expect(Object.values(totals)).toEqual([
      { translated: 7, total: 7, percent: 100, missingFiles: 0, unreviewed: 0 },
      { translated: 3, total: 7, percent: 42.8, missingFiles: 0, unreviewed: 0 },
    ]);
    const xliff = await project.must("export", "fr_fr");
    expect([...xliff.matchAll(/<source>(.*)<\/source>/g)].map(([, text]) => text)).toEqual([
      "Returns within 30 days",
      "Check out with your card now",
      "Read more",
      "Work with us",
    ]);
  },
);
