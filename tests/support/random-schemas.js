// Random schemas, written across several files in the many ways that people write them.
import fc from "fast-check";
import { valFile, valModule } from "./sites.js";

const LEAVES = [
  "s.string()",
  "s.string().raw()",
  "s.string().minLength(1).render({ as: 'textarea' })",
  "s.number().min(0)",
  "s.boolean()",
  "s.date()",
  "s.datetime()",
  "s.route()",
  "s.image()",
  "s.file()",
  "s.richtext({ style: { bold: true } })",
  "s.literal(`a${1}`)",
  "s.union(s.literal('a'), s.literal('b' + 'c'))",
  "s.union(...['x', 'y'].map((name) => s.literal(name)))",
];

const INDIRECTIONS = {
  none: (code) => code,
  cast: (code) => `((${code} satisfies unknown) as any)!`,
  identity: (code) => `((value) => value)(${code})`,
  member: (code) => `({ list: [0, ${code}] }).list[1]`,
  defaultValue: (code) => `(({ missing: taken = ${code} }) => taken)({})`,
  rest: (code) => `(({ a, ...others }) => others.a ?? others.b)({ a: s.number(), b: ${code} })`,
  branch: (code) =>
    `(function (n) { const v = ${code}; if (n !== 1) { return s.number(); } else return v; })(1)`,
  constant: (code, file) => file.declare(`const NAME = ${code};`),
  hoisted: (code, file) => `${file.declare(`function NAME() { return ${code}; }`)}()`,
};

/** How another file offers `code`, and how it is taken. `NAME` is a fresh name, `FROM` the file. */
const CROSSINGS = {
  named: ["export const NAME = CODE;", "import { NAME } from FROM;", "NAME"],
  default: ["export default CODE;", "import NAME from FROM;", "NAME"],
  renamed: ["const x = CODE; export { x as y };", "import { y as NAME } from FROM;", "NAME"],
  namespace: ["export const x = CODE;", "import * as NAME from FROM;", "NAME.x"],
  factory: [
    "export default function (pick) { return pick(CODE); }",
    "import NAME from FROM;",
    "NAME((x) => x)",
  ],
};

const { node: schemaTree } = fc.letrec((tie) => ({
  node: fc.record({
    shape: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.record({ leaf: fc.constantFrom(...LEAVES) }),
      fc.record({ keyOf: fc.constantFrom("one", "two"), byFactory: fc.boolean() }),
      fc.record({ wrapper: fc.nat(4), item: tie("node") }),
      fc.record({ fields: tie("fields") }),
      fc.record({ variants: fc.array(tie("fields"), { minLength: 1, maxLength: 2 }) }),
    ),
    chain: fc.constantFrom("", ".nullable()", ".describe('d')", ".validate(() => false)"),
    indirection: fc.constantFrom(...Object.keys(INDIRECTIONS)),
    crossing: fc.option(fc.constantFrom(...Object.keys(CROSSINGS)), { freq: 2 }),
    barrel: fc.boolean(),
    alias: fc.boolean(),
  }),
  fields: fc.array(
    fc.record({ name: fc.constantFrom("a", "b", "c", "d"), form: fc.nat(4), node: tie("node") }),
    { maxLength: 3 },
  ),
}));

/** Projects whose `main.val.ts` has a random schema. */
export const randomSchemaProject = schemaTree.map((tree) => {
  const writer = new ProjectWriter();
  const main = writer.newFile();
  const schema = writer.write(tree, main);
  return {
    ...writer.files,
    ...valModule("one.val.ts", "s.record(s.string())", "{}"),
    ...valModule("two.val.ts", "s.object({ a: s.string() })", `{ a: "" }`),
    ...valModule("main.val.ts", schema, "null", main.head()),
  };
});

class ProjectWriter {
  files = {};
  #names = 0;

  newFile() {
    const lines = [];
    return {
      head: () => lines.join("\n"),
      declare: (line, name = this.#freshName()) => {
        lines.push(line.replaceAll("NAME", name));
        return name;
      },
    };
  }

  write(node, file) {
    if (node.crossing === null) return this.#writeHere(node, file);
    const [offer, take, use] = CROSSINGS[node.crossing];
    const name = this.#freshName();
    const other = this.newFile();
    const code = this.#writeHere(node, other);
    const offered = offer.replaceAll("NAME", name).replace("CODE", () => code);
    this.files[`${name}.val.ts`] = valFile(`${other.head()}\n${offered}`);
    if (node.barrel) {
      const passed = offer.includes("default") ? "{ default }" : "*";
      this.files[`${name}-all.val.ts`] = `export ${passed} from "./${name}.val";`;
    }
    const from = `"${node.alias ? "@" : "."}/${name}${node.barrel ? "-all" : ""}.val"`;
    file.declare(take.replace("FROM", from), name);
    return use.replace("NAME", name);
  }

  #writeHere({ shape, chain, indirection }, file) {
    return INDIRECTIONS[indirection](this.#writeShape(shape, file) + chain, file);
  }

  #writeShape({ leaf, keyOf, byFactory, wrapper, item, fields, variants }, file) {
    if (leaf) return leaf;
    if (keyOf) {
      const target = file.declare(`import NAME from "./${keyOf}.val";`);
      return byFactory ? `(({ to }) => s.keyOf(to))({ to: ${target} })` : `s.keyOf(${target})`;
    }
    if (fields) return `s.object({ ${this.#writeFields(fields, file)} })`;
    if (variants) {
      const objects = variants.map(
        (variant, index) =>
          `s.object({ type: s.literal("t${index}"), ${this.#writeFields(variant, file)} })`,
      );
      return `s.union("type", ${objects.join(", ")})`;
    }
    const code = this.write(item, file);
    return [
      `s.array(${code})`,
      `s.record(${code})`,
      `s.record(s.string().raw(), ${code})`,
      `s.router(nextAppRouter, ${code})`,
      `s.record(${code}).router(nextAppRouter)`,
    ][wrapper];
  }

  #writeFields(fields, file) {
    const written = fields.map(({ name, form, node }) => {
      const code = this.write(node, file);
      return [
        `${name}: ${code}`,
        `"${name}": ${code}`,
        `["" + "${name}"]: ${code}`,
        `get ${name}() { return ${code}; }`,
        `...{ ${name}: ${code} }`,
      ][form];
    });
    return written.join(", ");
  }

  #freshName() {
    return `n${this.#names++}`;
  }
}
