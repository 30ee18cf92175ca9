// Which item of a translation stands for which of its source.
import { expect, test } from "vitest";
import { isRewording } from "../../src/analysis/identity/likeness.js";
import { exportUnits, lock } from "../../src/api.js";
import { createProject } from "../support/project.js";
import { site, texts } from "../support/sites.js";

const ITEMS = "s.array(s.object({ size: s.number(), name: s.string() }))";

function open(english, french, schema = "s.array(s.string())") {
  const files = (en) => texts(JSON.stringify(en), JSON.stringify(french), schema);
  const project = createProject(site(files(english)));
  return {
    lock: () => lock({ dir: project.cwd }),
    change: (en) => project.write(files(en)),
    /** Each source text with its translation, and a "?" if that is a guess. */
    async pairs() {
      const { units } = await exportUnits({ dir: project.cwd, locale: "fr_fr", all: true });
      return units.map(
        ({ id, source, target, previous }) =>
          `${source} = ${previous?.target ?? target}${id.endsWith("g") ? "?" : ""}`,
      );
    },
  };
}

test("items in another order are paired by what they share", async () => {
  const { pairs } = open(
    [
      { size: 1, name: "Small" },
      { size: 2, name: "Large" },
    ],
    [
      { size: 2, name: "Grand" },
      { size: 1, name: "Petit" },
    ],
    ITEMS,
  );
  expect(await pairs()).toEqual(["Small = Petit", "Large = Grand"]);
});

test("where only the order tells, a shorter list is paired by a guess", async () => {
  expect(await open(["Cats", "Dogs"], ["Chats"]).pairs()).toEqual(["Cats = Chats?", "Dogs = "]);
});

test("records keep the pairs when the source inserts, moves and rewords", async () => {
  const list = open(
    ["Cats", "Dogs", "Free returns for 30 days"],
    ["Chats", "Chiens", "Retours gratuits pendant 30 jours"],
  );
  await list.lock();
  list.change(["Birds", "Dogs", "Cats", "Free returns for 60 days"]);
  expect((await list.pairs()).map((pair) => pair.replace("?", ""))).toEqual([
    "Birds = ",
    "Dogs = Chiens",
    "Cats = Chats",
    "Free returns for 60 days = Retours gratuits pendant 30 jours",
  ]);
});

test.each([
  ["Livraison gratuite dès 50 €", "Livraison offerte dès 50 €", true],
  ["Chats", "Nos chats", true],
  ["送料は無料です", "送料は今週無料です", true],
  ["Retrait gratuit", "Envoi et retour gratuit", false],
  ["Livraison gratuit", "Livraison gratuite", true],
  ["Café clair", "Café noir", false],
  ["Chats", "Chiens", false],
])("%s and %s: one is a rewording of the other: %s", (a, b, result) => {
  expect(isRewording(a, b)).toBe(result);
});
