import { type Uneditable, uneditableIn } from "../module/content/uneditable.js";
import { variablesIn } from "../module/content/variables.js";
import type { Edit } from "../module/edit/strings.js";
import { type Span, contains } from "../module/syntax/expr.js";
import { isDefaultExport } from "../module/syntax/facts.js";
import { createRule } from "./support/create-rule.js";
import { suggestion } from "./support/fixes.js";
import { onModule } from "./support/lint.js";
import { excerpt } from "../text/wording.js";

export default createRule<[], Uneditable["kind"] | "suggestUnwrap">({
  name: "editable-content",
  meta: {
    type: "problem",
    docs: {
      topic: "modules",
      description: "require a module to be written so that Val's editor can save it",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      wrapper:
        "Val's editor cannot save through `as`, `satisfies` or parentheses. Remove them and keep only the value.",
      callee:
        "Val's editor looks for `c.define`, and cannot save a module made by `{{code}}`. Import `c` under that name.",
      extraArgument:
        "Val's editor cannot save a c.define with more than 3 arguments. Remove `{{code}}`.",
      computedKey:
        "Val's editor cannot save an object with the computed key `[{{code}}]`. Write the key out.",
      accessor: "Val's editor cannot save an object with a getter or a method. Write `key: value`.",
      duplicateKey:
        "The key {{code}} appears twice, so Val's editor saves to one and the site shows the other. Keep one.",
      call: "Val's editor cannot save content that is made by `{{code}}`. Write its value out here.",
      suggestUnwrap: "Keep only the value.",
    },
  },
  create: (context) =>
    onModule(context, (module, { mark, givesWay }) => {
      const { facts, project, definition } = module;
      if (!isDefaultExport(facts, definition.call)) return;
      const found = uneditableIn(project.programOf(facts), facts.text);
      const { content } = definition;
      const variables =
        content && found.length > 0 ? variablesIn(content, facts, project.evaluator) : [];

      for (const { kind, span, wrapped } of found) {
        // The report on the variable already tells the user to write the value out.
        const variable =
          kind === "wrapper" ? undefined : variables.find((one) => contains(span, one));
        if (givesWay(span, "module-shape", variable)) continue;
        context.report({
          loc: mark(span),
          messageId: kind,
          data: { code: excerpt(facts.text.slice(span.start, span.end)) },
          suggest: suggestion(
            { messageId: "suggestUnwrap", data: {} },
            wrapped && unwrapEdits(facts.text, wrapped.outer, wrapped.inner),
          ),
        });
      }
    }),
});

/** Returns no edits if they would also delete a comment. */
function unwrapEdits(text: string, outer: Span, inner: Span): Edit[] | undefined {
  const edits = [
    {
      start: outer.start,
      end: inner.start,
      text: /\w/.test(text.charAt(outer.start - 1)) ? " " : "",
    },
    { start: inner.end, end: outer.end, text: "" },
  ];
  return edits.some(({ start, end }) => /\/[/*]/.test(text.slice(start, end))) ? undefined : edits;
}
