// Gives the app's maps the new locales, and finds the places that a person must see to.
import { basename } from "node:path";
import { localeInField } from "../../analysis/app-code/branches.js";
import { isTestOrStory, mayImportValFile } from "../../analysis/app-code/module-imports.js";
import { applyEdits } from "../../module/edit/strings.js";
import { lineAt } from "../../module/syntax/lines.js";
import { type Node, staticName } from "../../module/syntax/nodes.js";
import { keyNameOf, stringValueOf } from "../../module/syntax/tree.js";
import { namesLocale } from "../../names/fallbacks.js";
import { isValFile, isValModules, parseValName } from "../../names/file-names.js";
import { isRealLocale, languageOf } from "../../names/locales.js";
import { Disk } from "../../project/disk/disk.js";
import type { TextFile } from "../../project/disk/text-file.js";
import type { ReadFile } from "../../project/val-file.js";
import type { Site } from "../site.js";
import type { Changes } from "../draft/changes.js";
import { lintDraft, type Report, reportLines } from "../draft/lint-draft.js";
import { editOf } from "../draft/fix-copies.js";
import type { Plan } from "./plan.js";

const APP_RULES = ["locale-map", "no-fixed-locale", "page-router"];

/** Gives what is left to do in app code. */
export async function extendAppCode(
  site: Site,
  changes: Changes,
  { added, siteLocales }: Plan,
): Promise<string[]> {
  const toDo: string[] = [];
  for (const path of site.withProgress("Reading the app", site.scripts())) {
    if (isValModules(path) || parseValName(basename(path))?.suffix !== undefined) continue;
    const saved = new Disk(changes.draft.overlay).read(path);
    if ("cause" in saved) continue;
    const usesModules = mayImportValFile(saved.text);
    const hasWord = (locale: string): boolean =>
      new RegExp(`\\b${languageOf(locale)}(?:[-_]\\w+)*["':]`).test(saved.text);
    const mayList = !isValFile(path) && siteLocales.filter(isRealLocale).some(hasWord);
    if (
      isValFile(path) ? !/^import (?!type|\{).*\.val\b/m.test(saved.text) : !usesModules && !mayList
    )
      continue;

    const reports = usesModules ? await extendMaps(site, changes, saved) : [];
    toDo.push(...reportLines(site, reports));
    const file = await site.file(path, changes.draft);
    if (!file.isRead()) {
      toDo.push(`See to ${file.label}, which was passed over: ${file.problem?.cause ?? ""}.`);
    } else if (mayList && !isTestOrStory(file)) {
      for (const { line, lacking } of listsLacking(file, siteLocales, added)) {
        if (reports.some(({ message }) => message.line === line)) continue;
        toDo.push(
          `${file.label}:${String(line)}: This list of locales lacks ${lacking.join(", ")}.`,
        );
      }
    }
  }
  return toDo;
}

async function extendMaps(
  site: Site,
  changes: Changes,
  { path, text: saved }: TextFile,
): Promise<Report[]> {
  let text = saved;
  // Fix one map per round, since two may need the same new import. Each round leaves fewer gaps.
  for (let gaps = Infinity; ;) {
    const reports = (await lintDraft(site, changes.draft, path)).filter(({ rule }) =>
      APP_RULES.includes(rule),
    );
    const fixes = reports.flatMap(({ message: { messageId, fix } }) =>
      messageId === "missing" && fix ? fix : [],
    );
    const [fix] = fixes;
    if (!fix || fixes.length >= gaps) return reports;
    gaps = fixes.length;
    changes.replace(path, (text = applyEdits(text, [editOf(fix)])));
  }
}

/** The arrays, union types and objects that name the site's locales and not a new one. */
function listsLacking(
  file: ReadFile,
  known: string[],
  added: string[],
): { line: number; lacking: string[] }[] {
  const { project, facts } = file;
  const { segments } = project.settings;
  const tree = project.treeOf(facts);
  const nodes = tree.nodes.toSorted((a, b) => a.range[0] - b.range[0]);
  return nodes.flatMap((node) => {
    const holder = tree.parentOf(node);
    const name =
      holder?.type === "Property"
        ? holder.key
        : holder?.type === "VariableDeclarator"
          ? holder.id
          : undefined;
    // `segments` and `fallbacks` list only some locales, so a new one need not be in them.
    if (name && /^(?:segments|fallbacks)$/i.test(staticName(name) ?? "")) return [];
    const words = wordsIn(node);
    const isNamed = (locale: string): boolean =>
      words.some((word) => namesLocale(word, locale, segments));
    const isList =
      words.length > 0 &&
      words.every((word) =>
        [...known, ...added].some((locale) => namesLocale(word, locale, segments)),
      );
    const lacking = added.filter((locale) => !isNamed(locale));
    const isDue =
      isList && lacking.length > 0 && known.filter(isNamed).length >= Math.min(known.length, 2);
    return isDue ? { line: lineAt(facts.text, node.range[0]), lacking } : [];
  });
}

function wordsIn(node: Node): string[] {
  switch (node.type) {
    case "ArrayExpression":
      return node.elements.map(
        (item) =>
          (item?.type === "ObjectExpression"
            ? item.properties.flatMap(localeInField)[0]
            : stringValueOf(item)) ?? "",
      );
    case "TSUnionType":
      return node.types.map(
        (type) => stringValueOf(type.type === "TSLiteralType" ? type.literal : undefined) ?? "",
      );
    case "ObjectExpression":
      return node.properties.map(keyNameOf);
    default:
      return [];
  }
}
