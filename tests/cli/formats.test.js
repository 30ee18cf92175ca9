// What earlier releases stored keeps opening. The samples were written by those releases.
import path from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, readTree } from "../support/folders.js";
import { createProject } from "../support/project.js";
import { site, translated } from "../support/sites.js";
import { link, paragraph } from "../support/team.js";
import { fillTargets } from "../support/xliff.js";

const FR = "shop.fr_fr.val.ts";
const sample = (version) => readTree(path.join(CHECKOUT, `tests/fixtures/formats/${version}-site`));
const LEFT = [
  "outdated labels.returns",
  "untranslated labels.copied",
  "missing labels.hello",
  "outdated items.0.name",
  "outdated prose.outdated",
  "outdated /fr/emplois",
];

test.each([1, 2, 3])("records of format %i say the same before and after lock", async (version) => {
  const project = createProject(sample(version));
  expect(await project.left()).toEqual(LEFT);
  await project.must("lock", "--check");
  await project.must("lock");
  expect(project.files()[".val-locales/shop.records"]).toBe(sample(3)[".val-locales/shop.records"]);
  expect(await project.left()).toEqual(LEFT);
});

test.each([1, 2])(
  "a file of format %i that is at a translator can be imported",
  async (version) => {
    const files = sample(version);
    const project = createProject(files);
    project.edit({ "shop.en_us.val.ts": ["items: [", `items: [{ name: "Grinder", price: 80 },`] });
    expect(
      await project.import(fillTargets(files["left.xlf"], (source) => `fr ${source}`)),
    ).toMatchObject({ status: 0, stderr: "" });
    expect(project.content(FR)).toMatchObject({
      items: [
        { name: "fr Light beans", price: 9 },
        { name: "Filtres", price: 3 },
      ],
      prose: { outdated: [paragraph("fr We are open."), paragraph("fr Come at ten.")] },
    });
    expect(await project.left()).toEqual(["missing items.0.name"]);
  },
);

test("records of format 3 know which values are shared", async () => {
  const project = createProject(sample(3));
  project.edit({ "shop.en_us.val.ts": ["price: 3", "price: 4"] });
  expect(await project.left()).toContain("outdated items.1.price");
});

test("a JSON document of version 1 can be imported", async () => {
  const project = createProject(sample(2));
  const document = JSON.parse(sample(2)["all.json"]);
  for (const unit of document.units) unit.target ||= `fr ${unit.source}`;
  await project.import(JSON.stringify(document));
  expect(project.content(FR).items[0].name).toBe("fr Light beans");
  expect(await project.left()).toEqual([]);
});

test("a file of format 1 that comes back untouched changes nothing", async () => {
  const project = createProject(sample(1));
  expect(await project.import(sample(1)["all.xlf"])).toMatchObject({ status: 0, stderr: "" });
  expect(project.files()).toEqual(sample(1));
});

test("a file of format 1 overwrites no finished text, unless it is forced", async () => {
  const project = createProject(sample(1));
  const file = fillTargets(sample(1)["all.xlf"], (source, key) =>
    key === "prose.current.1" ? '<g id="link-1">CGV</g>, <g id="link-2">RGPD</g>' : undefined,
  );
  expect(await project.import(file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot tell"),
  });
  await project.import(file, "--force");
  expect(project.content(FR).prose.current[1]).toEqual(
    paragraph(
      link("https://a.example/terms", "CGV"),
      ", ",
      link("https://a.example/privacy", "RGPD"),
    ),
  );
});

test("one block of a rich text that format 1 had outdated leaves the others so", async () => {
  const project = createProject(sample(1));
  await project.translate("fr_fr", (_, key) =>
    key === "prose.outdated.0" ? "C'est ouvert." : undefined,
  );
  expect(await project.left()).toEqual(LEFT);
});

test("a paragraph that is put before those of a record of format 1 finds its place", async () => {
  const project = createProject(sample(1));
  project.edit({
    "shop.en_us.val.ts": ["current: [", `current: [{ tag: "p", children: ["Hello."] },`],
  });
  await project.translate("fr_fr", (_, key) =>
    key === "prose.current.0" ? "Bonjour." : undefined,
  );
  expect(project.content(FR).prose.current.slice(0, 2)).toEqual([
    paragraph("Bonjour."),
    paragraph("Merci."),
  ]);
});

// Each was exported from this site, and then translated by translate-toolkit 3.8.4. PO has no inline elements.
test.each([
  ["pretranslate", []],
  ["pomerge", ["link-1", "line breaks"]],
  ["po2xliff", ["link-1", "line breaks"]],
])(
  "a file from translate-toolkit's %s is taken, but for the units that it has harmed",
  async (tool, harms) => {
    const body = [
      paragraph("Read ", link("https://a.com", "the terms"), " first."),
      paragraph("Street 1", { tag: "br" }, "Oslo"),
    ];
    const project = createProject(
      site(
        translated("content/a", {
          schema: "s.object({ plain: s.string(), multi: s.string(), body: s.richtext() })",
          en_us: JSON.stringify({ plain: "Hello & welcome", multi: "Line one\nLine two", body }),
          fr_fr: "{}",
        }),
      ),
    );
    const { stderr } = await project.import(
      readTree(path.join(CHECKOUT, "tests/fixtures/translate-toolkit"))[`${tool}.xlf`],
    );
    expect(stderr.match(/link-1|line breaks/g) ?? []).toEqual(harms);
    const french = project.content("content/a.fr_fr.val.ts");
    expect(french.plain).toBe("xxxHello & welcomexxx");
    expect(french.body?.[0].children[1].href).toBe(harms.length > 0 ? undefined : "https://a.com");
    expect((await project.left()).includes("missing body")).toBe(harms.length > 0);
  },
);

test("records of format 2 keep each kind of note, and status --json each field", async () => {
  const files = sample("2-notes");
  const project = createProject(files);
  expect(JSON.parse(await project.must("status", "--json"))).toMatchObject(
    JSON.parse(files["status.json"]),
  );
  await project.must("lock", "--check");
});

test("a unit of format 2 is found though its source has uneven white space", async () => {
  const files = sample("2-notes");
  const project = createProject(files);
  await project.import(
    fillTargets(files["all.xlf"], (_, key) =>
      key === "labels.address" ? "1, Grand-Rue\nOslo" : undefined,
    ),
  );
  expect(project.content(FR).labels.address).toBe("1, Grand-Rue\nOslo");
});
