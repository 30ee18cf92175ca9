import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { exportUnits, importUnits, status, translate } from "../../src/api.js";
import { eslintConfig, settingsBlock } from "../support/cli.js";
import { inFrench, refuses, says, startEndpoint } from "../support/endpoint.js";
import { CHECKOUT } from "../support/folders.js";
import { lint } from "../support/lint.js";
import { createProject } from "../support/project.js";
import { site, texts } from "../support/sites.js";
import { paragraph as p } from "../support/team.js";

const [EN, FR] = ["ui.en_us.val.ts", "ui.fr_fr.val.ts"];
const ENGLISH = { pay: "Check out", hello: "Hello {name}", returns: "Returns within 14 days" };
const french = (english) =>
  Object.fromEntries(Object.entries(english).map(([key, text]) => [key, `fr ${text}`]));
const letters = (n) => n.toString(20).replace(/\d/g, (digit) => "klmnopqrst"[digit]);
const many = (length) =>
  Object.fromEntries(
    Array.from({ length }, (_, n) => [`k${n}`, `Hello {name} of ${letters(n)}, since 1987`]),
  );
const engine = ({ units }) => ({ units: inFrench(units) });
const unreviewed = async ({ cwd: dir }) => (await status({ dir })).totals.fr_fr.unreviewed;

function open(english = ENGLISH, own = english, { schema, ...files } = {}) {
  return createProject({
    ...site(texts(JSON.stringify(english), JSON.stringify(own), schema)),
    ...files,
  });
}

async function through(project, answer, ...args) {
  const { flags, requests } = await startEndpoint(answer);
  return { ...(await project.run("translate", ...flags, ...args)), requests };
}

const json = (units) => JSON.stringify({ units });
const drafts = (units) => json(units.map(({ id }) => ({ id, target: "draft" })));

test.each([
  [
    "a fence and chatter",
    (units) => says(`Sure {so}:\n\`\`\`json\n${json(inFrench(units))}\n\`\`\`\nMore?`),
    1,
  ],
  ["a thought", (units) => says(`<think>${drafts(units)}</think>${json(inFrench(units))}`), 1],
  [
    "a thought without its first tag",
    (units) => says(`${drafts(units)}</think>${json(inFrench(units))}`),
    1,
  ],
  ["a thought alone", (units) => says(`<think>${drafts(units)}`), 2],
  ["a cut reply", (units) => says(json(inFrench(units)).slice(0, -9), "length"), 3],
  [
    "ids of its own",
    (units) => says(inFrench(units).map((unit, id) => ({ ...unit, id: String(id) }))),
    2,
  ],
  ["two answers", (units) => says(drafts(units) + json(inFrench(units))), 2],
  ["a prompt that is too long", () => refuses(400, "exceeds the available context size"), 3],
  ["an option that is unknown", () => refuses(400, "Unsupported: response_format"), 2],
  ["a 503", () => refuses(503, "Loading"), 2],
  ["200 without choices", () => ({ body: {} }), 2],
  ["a broken connection", () => undefined, 2],
])("recovers from %s", async (_, first, count) => {
  const project = open();
  const run = await through(project, (units, { number }) =>
    number === 1 ? first(units) : says(inFrench(units)),
  );
  expect([run.status, run.requests.length, project.content(FR)]).toEqual([
    0,
    count,
    french(ENGLISH),
  ]);
});

test.each([
  ["a wrong key", refuses(401, "Wrong key sk-7731"), "VAL_LOCALES_API_KEY"],
  ["an unknown model", refuses(404, "No model m"), "No model m"],
  ["a long wait", refuses(429, "Slow down", { "retry-after": "3600" }), "60 minutes"],
  ["a redirect", refuses(307, "", { location: "/other" }), "not followed"],
])("stops at once for %s, and never shows the key", async (_, reply, cause) => {
  vi.stubEnv("VAL_LOCALES_API_KEY", "sk-7731");
  onTestFinished(() => vi.unstubAllEnvs());
  const project = open(many(80));
  const before = project.files();
  const { status: code, stderr, requests } = await through(project, () => reply);
  expect([code, project.files()]).toEqual([2, before]);
  expect(requests.map(({ headers }) => headers.authorization)).toEqual(["Bearer sk-7731"]);
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain("sk-7731");
});

test("a text that is accepted while the engine works stays", async () => {
  const project = open({ a: "Espresso" });
  const accepting = async (document) => (await project.must("accept", FR, "a"), engine(document));
  expect((await translate({ dir: project.cwd, engine: accepting })).skipped).toMatchObject([
    { reason: "conflict" },
  ]);
  expect(project.content(FR)).toEqual({ a: "Espresso" });
});

test("an item is not added to a list that only its order pairs", async () => {
  const project = open(["Cocoa", "Tea", "Coffee"], ["Thé", "Café"], {
    schema: "s.array(s.string())",
  });
  expect((await translate({ dir: project.cwd, engine })).passedOver).toHaveLength(1);
  expect(project.content(FR)).toEqual(["Thé", "Café"]);
});

test.each([
  ["dots", "Hello", "…", "no translation"],
  ["a refusal", "Hello", "I'm sorry, but I can't help with that.", "no translation"],
  ["a loop", "Your cart", "le panier ".repeat(30), "far longer"],
  ["an entity", "We ship it", "On l&#39;expédie", "&#39;"],
  ["another address", "Write to hi@a.example", "Écrivez à salut@a.example", "salut@a.example"],
  ["lost Markdown", "Very **hot**", "Très chaud", "lacks the **"],
  ["a warning", "Since 1987", "Depuis 1978", "same-numbers"],
  ["a sentence that is unchanged", "We roast it by hand.", "We roast it by hand.", "untranslated"],
  ["a thought in the text", "Hello", "<think>Hm</think>Salut", "no part of a translation"],
  [
    "a lost mark",
    [p({ tag: "span", styles: ["bold"], children: ["Hello"] })],
    "Salut",
    "lacks the mark",
  ],
])("%s is refused three times, with its reason", async (_, a, target, cause) => {
  const project = open(
    { a },
    { a },
    { schema: typeof a === "string" ? undefined : "s.record(s.richtext())" },
  );
  const run = await through(project, ([{ id }]) => says([{ id, target }]));
  const problems = run.requests.map(({ document }) => document.units[0].problem);
  expect(problems).toEqual([
    undefined,
    expect.stringContaining(cause),
    expect.stringContaining(cause),
  ]);
  expect([run.status, run.stderr, project.content(FR)]).toEqual([
    1,
    expect.stringContaining(cause),
    { a },
  ]);
});

test("an engine gets a text once, with the terms, instructions and examples that bear on it", async () => {
  const glossary = [
    "Kaffebox",
    { term: "cart", use: { fr_fr: "panier" } },
    { term: "mill", use: { fr_fr: "moulin" } },
  ];
  const english = {
    done: "Help",
    a: "Your cart",
    b: "Your cart",
    n: "{n, plural, one {# bag} other {# bags}}",
  };
  const project = open(
    english,
    { done: "Aide" },
    eslintConfig(settingsBlock({ glossary, instructions: { fr: "Say vous." } })),
  );
  const [{ document }] = (await through(project)).requests;
  expect(document).toMatchObject({
    instructions: expect.stringContaining("Say vous."),
    glossary: [{ term: "cart", use: "panier" }],
    examples: [{ source: "Help", target: "Aide" }],
    units: [{ source: "Your cart" }, { note: expect.stringContaining("one (0, 1)") }],
  });
  expect(project.content(FR)).toMatchObject({ a: "fr Your cart", b: "fr Your cart" });
});

test("a dry run counts, and a limit leaves the rest", async () => {
  const project = open();
  expect(await project.must("translate", "--dry-run")).toContain("3 texts (6 words)");
  expect((await translate({ dir: project.cwd, engine, limit: 3 })).locales).toMatchObject([
    { written: 2, overLimit: 1 },
  ]);
});

test("the machine's outdated text is revised, and a person's only on request", async () => {
  const project = open(ENGLISH, { pay: "Commander" });
  const dir = project.cwd;
  await project.must("lock");
  await translate({ dir, engine });
  project.edit({ [EN]: ["14", "30"] });
  project.edit({ [EN]: ["Check out", "Pay"] });
  expect((await translate({ dir, engine })).locales).toMatchObject([{ written: 1, withheld: 1 }]);
  expect(project.content(FR)).toMatchObject({
    pay: "Commander",
    returns: "fr Returns within 30 days",
  });
  await translate({ dir, engine, outdated: true });
  expect(project.content(FR).pay).toBe("fr Pay");
});

test("a text is unreviewed until a person edits, accepts or approves it", async () => {
  const project = open();
  const dir = project.cwd;
  await translate({ dir, engine });
  expect((await status({ dir, reviewed: true })).totals.fr_fr).toMatchObject({
    translated: 0,
    unreviewed: 3,
  });
  project.edit({ [EN]: ["Returns", "Return"] });
  await project.must("accept", EN, "returns");
  expect(await unreviewed(project)).toBe(3);
  project.edit({ [FR]: ["fr Check out", "Commander"] });
  await project.must("accept", FR, "hello");
  const { units } = await exportUnits({ dir, locale: "fr_fr", unreviewed: true });
  await importUnits({ dir, units });
  expect([units.length, await unreviewed(project)]).toEqual([1, 1]);
  await importUnits({ dir, units, approve: true });
  expect(await unreviewed(project)).toBe(0);
});

test("status lists only the paragraph that is unreviewed", async () => {
  const body = ["First words", "Last words"].map((text) => ({ tag: "p", children: [text] }));
  const { cwd: dir } = open({ body }, { body }, { schema: "s.record(s.richtext())" });
  await translate({ dir, engine });
  const { units } = await exportUnits({ dir, locale: "fr_fr", unreviewed: true });
  await importUnits({ dir, units: units.slice(0, 1), approve: true });
  const result = JSON.stringify(await status({ dir, reviewed: true }));
  expect(result).toContain(`"source":"Last words","words":2`);
});

test.each([
  [`state="translated" state-qualifier="mt-suggestion"`, [], 1],
  [`state="translated"`, ["--machine"], 1],
  [`state="signed-off" state-qualifier="mt-suggestion"`, [], 0],
])("a target with %s, imported with %j", async (state, flags, count) => {
  const project = open({ a: "Yes" }, {});
  const xliff = await project.must("export", "fr_fr");
  await project.import(xliff.replace("</source>", `$&<target ${state}>Oui</target>`), ...flags);
  expect([await project.left(), await unreviewed(project)]).toEqual([[], count]);
});

test("a program is an engine, and one that fails is quoted", async () => {
  const code = `const { units } = JSON.parse(require("fs").readFileSync(0));
console.log(JSON.stringify({ units: units.map(({ id, source }) => ({ id, target: "fr " + source })) }));`;
  const project = open(
    ENGLISH,
    {},
    { "good.cjs": code, "bad.cjs": `throw new Error("No credit")` },
  );
  expect(await project.run("translate", "--command", "node bad.cjs")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No credit"),
  });
  await project.must("translate", "--command", "node good.cjs");
  expect(project.content(FR)).toEqual(french(ENGLISH));
});

test("answers that cannot be written are kept in a file", async () => {
  const project = open();
  const text = project.files()[FR];
  const breaking = (document) => (project.write({ [FR]: "(" }), engine(document));
  const { message } = await translate({ dir: project.cwd, engine: breaking }).catch(
    (error) => error,
  );
  project.write({ [FR]: text });
  await project.must(.../import \S+ --machine/.exec(message)[0].split(" "));
  expect(project.content(FR)).toEqual(french(ENGLISH));
});

test("Ctrl-C saves what has come", async () => {
  const project = open(many(60));
  const { flags, requests } = await startEndpoint((units, { number }) => {
    if (number === 1) return says(inFrench(units));
    if (number === 2) child.kill("SIGINT");
    return new Promise(() => undefined);
  });
  const child = spawn(
    process.execPath,
    [path.join(CHECKOUT, "dist/cli/bin.js"), "translate", ...flags],
    { cwd: project.cwd },
  );
  expect(await once(child, "close")).toEqual([null, "SIGINT"]);
  expect(await unreviewed(project)).toBe(requests[0].document.units.length);
});

const [SEED, RUNS] = [Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 5)];

test.each(Array.from({ length: RUNS }, (_, run) => SEED * 100 + run))(
  "an engine fails at random while an editor works, with seed %i",
  async (seed) => {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 5000 });
    const random = (below) => numbers.pop() % below;
    const english = many(70);
    const project = open(english);
    const expected = french(english);
    const each = (change) => (units) =>
      says(inFrench(units).flatMap((unit) => (random(3) ? unit : change(unit))));
    const faults = [
      each(() => []),
      each((unit) => [unit, { ...unit, target: "Autre" }]),
      ...[
        ["{name}", "{nom}"],
        ["1987", "1978"],
        ["{name}", "{name"],
        ["fr ", ""],
      ].map(([right, wrong]) =>
        each((unit) => ({ ...unit, target: unit.target.replace(right, wrong) })),
      ),
      (units) => says(json(inFrench(units)).slice(0, 90), "length"),
      () => says("I cannot help with that."),
      () => (random(3) ? says("") : refuses(401, "Expired")),
    ];
    await through(project, (units) => {
      const key = `k${random(70)}`;
      const edited = `Salut {name} ${letters(random(400))}, depuis 1987`;
      const text = project.files()[FR];
      project.write({
        [FR]: text.replace(`"${key}":"${project.content(FR)[key]}"`, `"${key}":"${edited}"`),
      });
      expected[key] = edited;
      return faults[random(faults.length)](units);
    });
    expect(await lint(project.cwd)).toEqual([]);
    expect((await through(project)).status).toBe(0);
    expect([project.content(FR), await project.left()]).toEqual([expected, []]);
  },
);
