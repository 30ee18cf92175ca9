// Asks the plugin's rules about the texts that an import has drafted, so that it and a lint cannot disagree.
import { groupBy } from "../names/lists.js";
import type { Draft } from "../project/project.js";
import { lintDraft, type Overrides, type Report } from "../workspace/draft/lint-draft.js";
import type { Site } from "../workspace/site.js";
import type { Placed, Update } from "./apply/update.js";
import type { Comparison } from "./comparison.js";

/** The reports on the text that each update is in, by the update's `at`. */
export type Findings = ReadonlyMap<string, Report[]>;

/** The import itself says what it has left untranslated or outdated. */
const ON_TEXTS: Overrides = (rule, docs) =>
  docs?.topic !== "texts" || rule === "no-untranslated" || rule === "no-outdated"
    ? "off"
    : undefined;

export async function findingsOn(
  site: Site,
  draft: Draft,
  placed: readonly Placed[],
  compare: () => Promise<Comparison>,
): Promise<Findings> {
  const findings = new Map<string, Report[]>();
  const path = placed[0]?.unit.judged.translation.own?.file.path;
  const reports = path === undefined ? [] : await lintDraft(site, draft, path, ON_TEXTS);
  const byFile = groupBy(
    reports.filter(({ text }) => text),
    ({ text }) => text?.place.entry?.own?.path,
  );
  if (byFile.size === 0) return findings;

  // The edits have moved the nodes.
  const { units } = await compare();
  for (const { update } of placed) {
    const { own, pair } = units.get(update.at)?.judged.piece ?? {};
    const found = byFile
      .get(pair?.place.entry?.own?.path)
      ?.filter(({ text }) => own && text && text.node.start < own.end && own.start < text.node.end);
    if (found?.length) findings.set(update.at, found);
  }
  return findings;
}

/**
 * The reports that each update causes. The rules report on a rich text as a whole, so its updates are tried
 * out in halves, with the source's words standing in for the others. All texts share each try.
 */
export async function blame(
  suspects: readonly Placed[],
  findings: Findings,
  tryOut: (updates: Update[]) => Promise<Findings>,
): Promise<Map<Update, Report[]>> {
  const blamed = new Map<Update, Report[]>();
  const reportsOn = (some: readonly Placed[], from: Findings): Report[] => [
    ...new Set(some.flatMap(({ update }) => from.get(update.at) ?? [])),
  ];
  const texts = [...groupBy(suspects, ({ unit }) => unit.judged.piece.pair)].flatMap(
    ([pair, all]) => {
      const reports = reportsOn(all, findings);
      // The first try has no update in it. It shows what the text's other blocks cause.
      if (pair.source.kind !== "string")
        return { all, reports, before: new Set<string>(), tries: [all, []] };
      for (const { update } of all) blamed.set(update, reports);
      return [];
    },
  );

  for (let open = texts; open.length > 0; open = open.filter(({ tries }) => tries.length > 0)) {
    const result = await tryOut(
      open.flatMap(({ all, tries }) =>
        all.map((one) =>
          tries.at(-1)?.includes(one) ? one.update : { ...one.update, target: one.unit.source },
        ),
      ),
    );
    for (const text of open) {
      const tried = text.tries.pop() ?? [];
      const found = reportsOn(text.all, result);
      if (tried.length === 0) text.before = new Set(found.map(({ message }) => message.message));
      const isNew = ({ message }: Report): boolean => !text.before.has(message.message);
      text.reports = text.reports.filter(isNew);
      const caused = found.filter(
        (report) => isNew(report) && text.reports.some(({ rule }) => rule === report.rule),
      );
      const [only, second] = tried;
      if (only && caused.length > 0) {
        const half = Math.ceil(tried.length / 2);
        if (second) text.tries.push(tried.slice(half), tried.slice(0, half));
        else blamed.set(only.update, caused);
      }
    }
  }

  // What no update causes alone, they cause together.
  for (const { all, reports } of texts) {
    const explained = new Set(
      all.flatMap(({ update }) => blamed.get(update) ?? []).map(({ rule }) => rule),
    );
    const rest = reports.filter(({ rule }) => !explained.has(rule));
    for (const { update } of all) blamed.set(update, [...(blamed.get(update) ?? []), ...rest]);
  }
  return blamed;
}
