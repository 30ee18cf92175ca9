import { wrongLinks } from "../analysis/prose/links.js";
import { excerpt, MAX_QUOTE } from "../text/wording.js";
import { createRule } from "./support/create-rule.js";
import { IGNORE } from "./support/options.js";
import { onWrongProse, type ProseOptions } from "./support/prose.js";

export default createRule<ProseOptions, "lost" | "elsewhere" | "lostImage" | "noImage">({
  name: "same-links",
  meta: {
    type: "problem",
    docs: {
      topic: "texts",
      description: "require a translated text to have the links of its source",
      recommended: "warn",
    },
    schema: [{ type: "object", properties: { ignore: IGNORE }, additionalProperties: false }],
    defaultOptions: [{ ignore: [] }],
    messages: {
      lost: 'In {{source}} this text links to {{lost}}, and here it does not: "{{text}}". Put the link in, or run `{{accept}}` if this locale does without it.',
      elsewhere:
        "This text links to {{found}}, where {{source}} links to {{lost}}. Use that address, or run `{{accept}}` if this locale has its own.",
      lostImage:
        'In {{source}} this text shows the image {{lost}}, and here it does not: "{{text}}". Put the image in, or run `{{accept}}` if this locale does without it.',
      noImage:
        "This text shows the image {{found}}, which the site lacks. Add that file, or use {{lost}}, as {{source}} does.",
    },
  },
  create: (context) =>
    onWrongProse(context, "same-links", wrongLinks, ({ lost, found, own, isImage }) => ({
      messageId:
        found === undefined ? (isImage ? "lostImage" : "lost") : isImage ? "noImage" : "elsewhere",
      data: {
        lost: excerpt(lost, MAX_QUOTE),
        found: excerpt(found ?? "", MAX_QUOTE),
        text: excerpt(own.text.trim()),
      },
    })),
});
