// Asks an engine for a document's texts, hands its answers on, and asks again for those that are refused.
import { setMaxListeners } from "node:events";
import { toJsonUnit } from "../exchange/formats/json.js";
import type { Refusal } from "../exchange/types.js";
import { excerpt, MAX_QUOTE } from "../text/wording.js";
import { CommandError } from "../workspace/errors.js";
import { findAnswers } from "./answers.js";
import { Batches, documentFor, type Member, type Question } from "./batches.js";
import { type Engine, KEY_VARIABLE, withoutKey } from "./engine.js";

const MAX_REFUSALS = 3;
/** Each save reads and writes whole files, so answers gather for this long. */
const SAVE_AFTER_MS = 2500;
const MAX_USELESS_REPLIES = 15;
/** A shorter key is a stand-in, such as "ollama", which a text may have by chance. */
const MIN_KEY = 12;

export interface Answer extends Member {
  target: string;
}

export interface Work {
  targetLanguage: string;
  questions: Question[];
  /** Writes the answers, and gives why it has not, by their units' ids. */
  save: (answers: Answer[]) => Promise<ReadonlyMap<string, Refusal>>;
  onGivenUp: (member: Member, refusal: Refusal) => void;
}

/** One engine, and what has been learned about it. */
export class Runner {
  tokens = 0;
  readonly #batches = new Batches();
  /** Until it has answered once, it gets one request at a time. */
  #hasAnswered = false;
  #uselessReplies = 0;

  constructor(
    private readonly engine: Engine,
    private readonly concurrency: number,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** Whatever ends it, the answers that have come are saved first. */
  async run(work: Work): Promise<void> {
    const queue = [...work.questions];
    const [running, answered] = [new Set<Promise<void>>(), new Map<Question, string>()];
    const stop = new AbortController();
    const signal = AbortSignal.any([stop.signal, ...(this.signal ? [this.signal] : [])]);
    setMaxListeners(0, signal);
    const failures: unknown[] = [];
    let [dueAt, wake] = [0, (): void => undefined];
    signal.addEventListener("abort", () => {
      wake();
    });

    const refuse = (question: Question, members: Member[], message: string): void => {
      const refusals = question.refusals + 1;
      if (refusals < MAX_REFUSALS)
        queue.push({ ...question, members, refusals, problem: forEngine(message) });
      else for (const member of members) work.onGivenUp(member, { reason: "invalid", message });
    };
    const ask = async (batch: Question[]): Promise<void> => {
      const results = await this.#ask(batch, work.targetLanguage, signal);
      if (!results) queue.unshift(...batch);
      for (const [question, result] of results ?? []) {
        if (answered.size === 0) dueAt = Date.now() + SAVE_AFTER_MS;
        if (typeof result === "string") answered.set(question, result);
        else refuse(question, question.members, result.problem);
      }
    };
    const save = async (): Promise<void> => {
      const some = [...answered];
      answered.clear();
      const refusals = await work.save(
        some.flatMap(([{ members }, target]) => members.map((member) => ({ ...member, target }))),
      );
      for (const [question, target] of some) {
        const wrong = question.members.flatMap((member) => {
          const refusal = refusals.get(member.unit.id);
          if (refusal && refusal.reason !== "invalid") work.onGivenUp(member, refusal);
          return refusal?.reason === "invalid" ? { member, refusal } : [];
        });
        const message = `The answer ${JSON.stringify(excerpt(target, MAX_QUOTE))} was refused: ${wrong[0]?.refusal.message ?? ""}`;
        if (wrong.length > 0)
          refuse(
            question,
            wrong.map(({ member }) => member),
            message,
          );
      }
    };

    try {
      for (;;) {
        const isStopped = failures.length > 0 || signal.aborted;
        while (
          !isStopped &&
          queue.length > 0 &&
          running.size < (this.#hasAnswered ? this.concurrency : 1)
        ) {
          const request: Promise<void> = ask(this.#batches.take(queue))
            .catch((error: unknown) => {
              // What is under way is paid for, and gets a moment to come.
              if (failures.push(error) === 1)
                setTimeout(() => {
                  stop.abort();
                }, SAVE_AFTER_MS).unref();
            })
            .finally(() => {
              running.delete(request);
              wake();
            });
          running.add(request);
        }
        const isIdle = running.size === 0 || signal.aborted;
        if (answered.size > 0 && (isIdle || Date.now() >= dueAt)) await save();
        else if (isIdle) break;
        else
          await new Promise<void>((resolve) => {
            const timer = answered.size > 0 ? setTimeout(resolve, dueAt - Date.now()) : undefined;
            wake = () => {
              clearTimeout(timer);
              resolve();
            };
          });
      }
    } finally {
      stop.abort();
    }
    if (failures.length > 0 && !this.signal?.aborted) throw failures[0];
  }

  /** Each question's target, or what is wrong. Undefined if the batch must be sent again in parts. */
  async #ask(
    batch: Question[],
    targetLanguage: string,
    signal: AbortSignal,
  ): Promise<[Question, string | { problem: string }][] | undefined> {
    const {
      text,
      isTooLong = false,
      tokens = 0,
    } = await this.engine(documentFor(batch, targetLanguage), signal);
    this.tokens += tokens;
    const { targets, isCut } = findAnswers(isTooLong ? "" : text);
    const isUseful = !isCut && batch.some(({ id }) => targets.has(id));
    this.#hasAnswered ||= isUseful;
    // A text that is asked for again may be one that the engine cannot do.
    if (isUseful) this.#uselessReplies = 0;
    else if (!this.#hasAnswered || batch.some(({ refusals }) => refusals === 0))
      this.#uselessReplies++;
    if (this.#uselessReplies >= MAX_USELESS_REPLIES)
      throw new CommandError(
        `The engine has given no whole answer ${String(MAX_USELESS_REPLIES)} times in a row. It must answer with { "units": [{ "id", "target" }] }. Check the model, and the size of its context. It last said: ${JSON.stringify(excerpt(withoutKey(text), MAX_QUOTE))}`,
      );
    if ((isTooLong || isCut) && batch.length > 1) {
      this.#batches.halve(batch);
      return undefined;
    }

    return batch.map((question) => {
      const [target, other] = targets.get(question.id) ?? [];
      if (isTooLong || isCut)
        return [
          question,
          {
            problem:
              "The answer was cut off, or the engine has turned the text down, as too long or by a filter.",
          },
        ];
      if (target === undefined)
        return [question, { problem: "The answer had no target for this id." }];
      if (other !== undefined)
        return [question, { problem: "The answer had two targets for this id." }];
      if (withoutKey(target) !== target && (process.env[KEY_VARIABLE]?.length ?? 0) > MIN_KEY)
        return [question, { problem: "The answer had the key in it." }];
      // White space at either end belongs to the layout, and engines are careless with it.
      const { source } = toJsonUnit(question.unit, "");
      const [before, after] = [source.length - source.trimStart().length, source.trimEnd().length];
      return [question, source.slice(0, before) + target.trim() + source.slice(after)];
    });
  }
}

/** An engine can run no command. */
function forEngine(message: string): string {
  return message.replace(/,? or run `npx val-locales[^]*/, ".");
}
