import { questionsIn } from "../../engines/batches.js";
import { Runner, type Work } from "../../engines/run.js";
import { collect } from "../../exchange/collect.js";
import { labelOf, type Refusal } from "../../exchange/types.js";
import { uniqueLocales } from "../../names/locales.js";
import { editionFor, localesOfFamily } from "../../project/editions.js";
import { withFallbacks } from "../../project/family-locales.js";
import { count } from "../../text/wording.js";
import type { FileChanges } from "../../workspace/draft/changes.js";
import { CommandError } from "../../workspace/errors.js";
import { readSite } from "../../workspace/open.js";
import type { WriteOptions } from "../../workspace/options.js";
import type { Note } from "../../workspace/problems.js";
import type { Site } from "../../workspace/site.js";
import { engineFor, type EngineOptions } from "./engine.js";
import { saveAnswers } from "./save.js";

export interface TranslateOptions extends WriteOptions, EngineOptions {
  /** Without any, each locale that has no fallback. */
  locales?: readonly string[] | undefined;
  /** Also revise the outdated texts that a person has written. */
  outdated?: boolean | undefined;
  /** Send at most this many words. */
  limit?: number | undefined;
  /** How many requests run at once. */
  concurrency?: number | undefined;
  /** Ends the run. What has come is saved. */
  signal?: AbortSignal | undefined;
}

export interface LocaleRun {
  locale: string;
  /** What was to be translated in this run. A text that stands twice counts its words once. */
  texts: number;
  words: number;
  written: number;
  /** The texts that a person has written, and that only `outdated` would revise. */
  withheld: number;
  overLimit: number;
}

export interface TranslateResult extends FileChanges {
  locales: LocaleRun[];
  /** What is not written. With the reason `conflict`, an edit that was made meanwhile stays. */
  skipped: ({ locale: string; key: string } & Refusal)[];
  /** As the endpoint has counted them. */
  tokens: number;
  /** The signal has ended the run early. */
  isStopped: boolean;
  passedOver: Note[];
  toDo: string[];
}

const CONCURRENCY = 4;

export async function translate(options: TranslateOptions): Promise<TranslateResult> {
  const { dryRun = false, outdated = false, concurrency = CONCURRENCY, signal } = options;
  const site = await readSite(options);
  const runner = dryRun ? undefined : new Runner(engineFor(site, options), concurrency, signal);
  const locales = options.locales?.length ? uniqueLocales(options.locales) : await targetsOf(site);
  const result: TranslateResult = {
    ...{ dryRun, created: [], changed: [], removed: [], moved: [], notes: [] },
    ...{ locales: [], skipped: [], tokens: 0, isStopped: false, passedOver: [], toDo: [] },
  };

  // All are collected first, so that a wrong name costs nothing.
  const works: Work[] = [];
  let budget = options.limit ?? Infinity;
  for (const locale of locales) {
    const { document, withheld } = await collect(site, locale, { engine: { outdated } });
    const run = { locale, texts: 0, words: 0, written: 0, withheld, overLimit: 0 };
    const questions = questionsIn(document).filter(({ unit: { words }, members }) => {
      const fits = words <= budget;
      run[fits ? "texts" : "overLimit"] += members.length;
      if (fits) [budget, run.words] = [budget - words, run.words + words];
      return fits;
    });
    result.locales.push(run);
    result.passedOver.push(...document.passedOver);
    works.push({
      targetLanguage: document.targetLanguage,
      questions,
      ...savingInto(result, run, site, options),
    });
  }

  try {
    for (const work of works) await runner?.run(work);
  } catch (error) {
    const written = result.locales.reduce((sum, run) => sum + run.written, 0);
    if (!(error instanceof CommandError) || written === 0) throw error;
    throw new CommandError(
      `${error.message}\nSaved before that: ${count(written, "text")}. A new run sends only the rest.`,
    );
  }
  return { ...result, tokens: runner?.tokens ?? 0, isStopped: signal?.aborted ?? false };
}

function savingInto(
  result: TranslateResult,
  run: LocaleRun,
  { root }: Site,
  { onNotice, onProgress }: TranslateOptions,
): Pick<Work, "save" | "onGivenUp"> {
  const { locale } = run;
  return {
    async save(answers) {
      const saved = await saveAnswers(root, answers, onNotice);
      for (const list of ["created", "changed", "notes", "toDo"] as const)
        result[list] = [...new Set([...result[list], ...saved[list]])];
      result.changed = result.changed.filter((file) => !result.created.includes(file));
      run.written += saved.written.length;
      onProgress?.({ doing: `Translating into ${locale}`, number: run.written, total: run.texts });
      return new Map(saved.skipped.map(({ id, reason, message }) => [id, { reason, message }]));
    },
    onGivenUp({ family, unit }, refusal) {
      // The messages of `import` name flags that this command lacks.
      const message = refusal.message
        .replace(/ --force takes the latter\.|,? or take it with --force/, "")
        .replace("the import has", "the answer is")
        .replace("or run `npx", "or write it by hand and run `npx");
      result.skipped.push({ locale, key: labelOf(family.name, unit.key), ...refusal, message });
    },
  };
}

async function targetsOf(site: Site): Promise<string[]> {
  const locales = new Set<string>();
  for await (const lead of site.leads("Reading"))
    for (const locale of localesOfFamily(lead))
      if (editionFor(lead, locale) !== lead && withFallbacks(lead.file, locale).length === 1)
        locales.add(locale);
  if (locales.size > 0) return uniqueLocales([...locales]);
  throw new CommandError(
    "This site has no locale to translate into. Run `val-locales add LOCALE` first.",
  );
}
