// What the rules on prose have in common.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { ProsePair } from "../../analysis/prose/pairs.js";
import type { Translation } from "../../analysis/translations/translation.js";
import { acceptCommand } from "./accept-command.js";
import { onTranslation } from "./lint.js";
import type { Lint } from "./run.js";

export type ProseOptions = [{ ignore?: string[] }?];

/** In the order in which they get to report on a text. */
const RULES = [
  "valid-message",
  "same-placeholders",
  "no-outdated",
  "no-untranslated",
  "same-links",
  "same-numbers",
  "no-truncated",
];

/** Reports each text that `find` gives. Its message may also use `source` and `accept`. */
export function onWrongProse<Wrong extends ProsePair, MessageId extends string>(
  context: Readonly<TSESLint.RuleContext<MessageId, ProseOptions>>,
  rule: string,
  find: (translation: Translation) => Wrong[],
  describe: (wrong: Wrong) => { messageId: MessageId; data: Record<string, unknown> },
): TSESLint.RuleListener {
  return onTranslation(context, (translation, lint) => {
    const [{ ignore } = {}] = context.options;
    for (const wrong of find(translation)) {
      const loc = locationOf(rule, wrong, lint, ignore);
      if (!loc) continue;
      const { messageId, data } = describe(wrong);
      const accept = acceptCommand(translation, wrong.pair.place);
      context.report({
        loc,
        messageId,
        data: { ...data, source: translation.source.title, accept },
      });
    }
  });
}

/** Where `rule` is to report on a text. Undefined if the text is ignored, or another rule has the same mistake. */
function locationOf(
  rule: string,
  { pair, node }: ProsePair,
  { markText, givesWay }: Lint,
  ignore: string[] | undefined,
): TSESTree.SourceLocation | undefined {
  const at = pair.place.anchor(node);
  const before = RULES.includes(rule) ? RULES.slice(0, RULES.indexOf(rule)) : RULES;
  // The texts of a JSON file share one place in the module.
  const isTaken = !pair.place.entry && before.some((other) => givesWay(at, other, at));
  return pair.place.isIn(ignore) || isTaken ? undefined : markText(pair.place, node);
}
