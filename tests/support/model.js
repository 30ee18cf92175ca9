import path from "node:path";
import { Disk } from "../../src/project/disk/disk.js";
import { createProject } from "../../src/project/create.js";

/** The plugin's view of one file of a project on disk. */
export function openFile(root, name) {
  return createProject({ root, settings: {}, disk: new Disk() }).file(path.join(root, name));
}

/** An evaluated schema in the form of `simplify`. */
export function describeSchema(schema, root, depth = 12) {
  if (depth === 0) return "…";
  const part = (lazy) => describeSchema(lazy(), root, depth - 1);
  const described = { type: schema.kind, opt: schema.nullable === true };
  switch (schema.kind) {
    case "unknown":
      return "unknown";
    case "string":
      return { ...described, raw: schema.isRaw };
    case "literal":
      return { ...described, value: schema.value };
    case "array":
      return { ...described, item: part(schema.item) };
    case "record": {
      const key = part(schema.key);
      return { ...described, key, item: part(schema.item), routed: schema.router?.name === "next" };
    }
    case "object": {
      const items = [...schema.fields].map(([name, field]) => [name, part(field)]);
      return { ...described, items: Object.fromEntries(items), open: schema.rest && true };
    }
    case "union":
      return { ...described, tag: schema.tag, items: schema.members.map(part) };
    case "keyOf":
      return { ...described, path: schema.target.file?.path.slice(root.length) };
    default:
      return described;
  }
}

/** What Val serializes, without the parts that the plugin has no use for. */
export function simplify(serialized, depth = 12) {
  if (depth === 0) return "…";
  const part = (inner) => simplify(inner, depth - 1);
  const { type, opt, raw, value, path, item, items, key, router } = serialized;
  switch (type) {
    case "array":
      return { type, opt, item: part(item) };
    case "record": {
      const keySchema = part(key ?? { type: "string", opt: false, raw: false });
      return { type, opt, key: keySchema, item: part(item), routed: router !== undefined };
    }
    case "object": {
      const fields = Object.entries(items).map(([name, field]) => [name, part(field)]);
      return { type, opt, items: Object.fromEntries(fields) };
    }
    case "union":
      return typeof key === "string"
        ? { type, opt, tag: key, items: items.map(part) }
        : { type, opt, items: [key, ...items].map(part) };
    default:
      return { type: type.toLowerCase().replace("keyof", "keyOf"), opt, raw, value, path };
  }
}
