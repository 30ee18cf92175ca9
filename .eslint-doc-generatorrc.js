import { format, resolveConfig } from "prettier";

const TOPICS = {
  modules: "Modules that Val can load and edit",
  families: "Families and their references",
  pages: "Pages and links",
  app: "App code",
  texts: "Texts",
};

export default {
  ruleListSplit: (rules) =>
    Object.entries(TOPICS).map(([topic, title]) => ({
      title,
      rules: rules.filter(([, rule]) => rule.meta.docs.topic === topic),
    })),
  ignoreConfig: ["legacy-recommended", "legacy-strict"],
  configEmoji: [["strict", "🔒"]],
  ruleDocTitleFormat: "name",
  postprocess: async (content, path) =>
    format(content, { ...(await resolveConfig(path)), parser: "markdown" }),
};
