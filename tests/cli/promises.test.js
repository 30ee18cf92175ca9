// No one's text is lost, 100% is true, and a quiet round finishes a locale.
import fc from "fast-check";
import { expect, test } from "vitest";
import { FORMATS, LAYOUTS, createTeam, inFrench, link, paragraph } from "../support/team.js";

const [SEED, RUNS] = [Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 3)];
const WEEKS = 4;

function createWorld(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
  const random = (below) => numbers.pop() % below;
  let count = 0;
  const word = () => (++count + 400).toString(20).replace(/\d/g, (digit) => "klmnopqrst"[digit]);
  const words = () => `Text ${word()}`;
  const address = () => `https://a.example/${word()}`;
  const make = {
    tips: words,
    items: () => ({ name: words(), action: "Buy", price: count }),
    prose: () =>
      random(2)
        ? paragraph(words())
        : paragraph(`${words()} `, link(address(), words()), " or ", link(address(), words())),
  };
  const page = () => [`/en/${word()}`, { title: words(), image: `${word()}.png` }];
  const three = (one) => [one(), one(), one()];
  const body = {
    labels: Object.fromEntries(three(() => [word(), words()])),
    tips: three(make.tips),
    items: three(make.items),
    prose: three(make.prose),
  };
  const english = { body, pages: Object.fromEntries(three(page)) };

  const anyOf = (list) => list[random(list.length)];
  const anyKey = (record) => anyOf(Object.keys(record));
  const take = (list) => list.splice(random(list.length), 1)[0];
  const insert = (list, value) => list.splice(random(list.length + 1), 0, value);
  const removeKey = (record, key = anyKey(record)) =>
    [record[key], Reflect.deleteProperty(record, key)][0];
  const addPage = () => Object.assign(english.pages, Object.fromEntries([page()]));
  const changes = {
    "reword a label": () => (body.labels[anyKey(body.labels)] = words()),
    "add a label": () => (body.labels[word()] = words()),
    "rename a label": () => (body.labels[word()] = removeKey(body.labels)),
    "reword a tip": () => (body.tips[random(body.tips.length)] = words()),
    "reword an item": () => (anyOf(body.items).name = words()),
    "reword a paragraph": () => (anyOf(body.prose).children[0] = `${words()} `),
    "change a link": () => Object.assign(anyOf(body.prose).children[1] ?? {}, { href: address() }),
    "reword a page": () => (english.pages[anyKey(english.pages)].title = words()),
    "change a price": () => (anyOf(body.items).price = ++count),
    "change an image": () => (english.pages[anyKey(english.pages)].image = `${word()}.png`),
    "add a page": addPage,
    "replace a page": () => removeKey(english.pages) && addPage(),
  };
  for (const name of Object.keys(make)) {
    changes[`insert into ${name}`] = () => insert(body[name], make[name]());
    changes[`move in ${name}`] = () => insert(body[name], take(body[name]));
    if (name !== "prose")
      changes[`remove from ${name}`] = () => body[name].length > 1 && take(body[name]);
  }

  // An editor's texts have a "!". Each edit gives the text that must stay.
  const own = () => `Local ${word()}!`;
  const edits = {
    "a French tip": (french, text = own()) => insert(french.body.tips, text) && text,
    "a French item": (french, text = own()) =>
      insert(french.body.items, { name: text, action: "fr Buy", price: count }) && text,
    "a French paragraph": (french, text = own()) =>
      insert(french.body.prose, paragraph(text)) && text,
    "a French page": (french, text = own()) =>
      (french.pages[`/fr/${word()}`] = { title: text, image: "local.png" }).title,
    "a translated slug": (french) => void (french.pages[`/fr/${word()}`] = removeKey(french.pages)),
  };
  return { english, random, anyKey, changes, edits };
}

function expectTranslated({ body, pages }, french) {
  const plain = JSON.parse(JSON.stringify(french).replaceAll("!", ""));
  for (const [key, label] of Object.entries(body.labels))
    expect(plain.body.labels[key]).toBe(`fr ${label}`);
  for (const tip of body.tips) expect(plain.body.tips).toContain(`fr ${tip}`);
  for (const { name, price } of body.items)
    expect(plain.body.items.filter((item) => item.price === price)).toEqual([
      { name: `fr ${name}`, action: "fr Buy", price },
    ]);
  const sorted = (blocks) => blocks.map((block) => JSON.stringify(block)).sort();
  expect(
    sorted(plain.body.prose.filter(({ children }) => !children[0].startsWith("Local"))),
  ).toEqual(sorted(body.prose.map(inFrench)));
  for (const { title, image } of Object.values(pages))
    expect(Object.values(plain.pages).filter((page) => page.image === image)).toEqual([
      { title: `fr ${title}`, image },
    ]);
}

const CASES = Object.keys(LAYOUTS).flatMap((layout, index) =>
  Object.keys(FORMATS).flatMap((format) =>
    Array.from({ length: RUNS }, (_, run) => [layout, format, SEED * 1000 + index * RUNS + run]),
  ),
);

test.each(CASES)("a month in %s through %s, with seed %i", async (layout, format, seed) => {
  const { english, random, anyKey, changes, edits } = createWorld(seed);
  const team = createTeam(
    layout,
    english,
    {
      body: layout === "scopes" ? null : english.body,
      pages: {},
    },
    format,
  );
  const [log, kept] = [[], []];
  const change = () => {
    const name = anyKey(changes);
    log.push(name);
    changes[name]();
    team.save();
  };
  const isDone = async () => {
    for (const text of kept) expect(JSON.stringify(team.french())).toContain(text);
    if ((await team.left()).length > 0) return false;
    expectTranslated(english, team.french());
    return true;
  };
  const round = async () => {
    await team.send();
    log.push(await team.receive());
  };

  try {
    await round();
    for (let week = 0; week < WEEKS; week++) {
      const edit = anyKey(edits);
      log.push(edit);
      team.save((french) => kept.push(edits[edit](french) ?? ""));
      await team.lock();
      if (random(3) === 0) team.reorderLocales();
      for (let left = 1 + random(4); left > 0; left--) change();
      await team.send(...(random(3) ? [] : ["--all"]));
      log.push("export");
      if (random(2)) change();
      const key = anyKey(english.body.labels);
      const worded = `fr ${english.body.labels[key]}${"!".repeat(week + 1)}`;
      team.save((french) => (french.body.labels[key] = worded));
      log.push(await team.receive());
      expect(team.french().body.labels[key]).toBe(worded);
      await team.lock();
      if (await isDone()) continue;
      await round();
      expect(await team.left()).toEqual([]);
      await isDone();
    }
  } catch (error) {
    error.message += `\nafter: ${log.join("\n")}`;
    throw error;
  }
});

const BRANCHES = Object.keys(LAYOUTS).flatMap((layout, index) =>
  Array.from({ length: RUNS }, (_, run) => [layout, SEED * 2000 + index * RUNS + run]),
);

test.each(BRANCHES)("two branches in %s, with seed %i", async (layout, seed) => {
  const { english, random, changes } = createWorld(seed);
  const team = createTeam(
    layout,
    english,
    { body: layout === "scopes" ? null : english.body, pages: {} },
    "json",
  );
  const { project } = team;
  const round = async () => {
    await team.send();
    await team.receive();
  };
  /** Each branch changes its own parts of the content, and may have them translated. */
  const work = async (parts) => {
    const names = Object.keys(changes).filter((name) => parts.test(name));
    for (let left = 3; left > 0; left--) {
      changes[names[random(names.length)]]();
      team.save();
      if (random(2)) await round();
      await team.lock();
    }
    project.commit();
    return structuredClone({ english, french: team.french() });
  };
  await round();
  await team.lock();
  project.commit();
  const base = structuredClone(english);
  const restore = ({ body, pages }) =>
    Object.assign(english, { pages }) && Object.assign(english.body, body);

  project.git("checkout", "-b", "other");
  const theirs = await work(/item|price|page|image/);
  project.git("checkout", "main");
  restore(base);
  await work(/label|tip|paragraph|prose|link/);
  const french = team.french();
  project.git("merge", "other");
  expect(project.git("diff", "--name-only", "--diff-filter=U").stdout).not.toContain(".records");

  const merge = (ours, { body: { items }, pages }) => ({ body: { ...ours.body, items }, pages });
  restore(merge(english, theirs.english));
  project.write(LAYOUTS[layout].files(english, merge(french, theirs.french)));
  if ((await team.left()).length > 0) await round();
  expect(await team.left()).toEqual([]);
  expectTranslated(english, team.french());
});
