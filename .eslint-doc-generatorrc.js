import { format, resolveConfig } from "prettier";

export default {
  ignoreConfig: ["legacy-recommended", "legacy-strict"],
  configEmoji: [["strict", "🔒"]],
  ruleDocTitleFormat: "name",
  postprocess: async (content, path) =>
    format(content, { ...(await resolveConfig(path)), parser: "markdown" }),
};
