import { chatEngine } from "../../engines/chat.js";
import { type Engine, KEY_VARIABLE } from "../../engines/engine.js";
import { programEngine } from "../../engines/program.js";
import type { JsonDocument } from "../../exchange/formats/json.js";
import { CommandError } from "../../workspace/errors.js";
import type { SiteOptions } from "../../workspace/options.js";
import type { Site } from "../../workspace/site.js";

export interface Answered {
  units: readonly { id: string; target: string }[];
}

/** Give `url` and `model`, or `command`, or `engine`. Without any, the setting `translate` counts. */
export interface EngineOptions extends SiteOptions {
  /** Of a chat endpoint in OpenAI's form, without `/chat/completions`. */
  url?: string | undefined;
  model?: string | undefined;
  /** A shell command that reads a document from standard input, and answers on standard output. */
  command?: string | undefined;
  engine?: ((document: JsonDocument) => Answered | Promise<Answered>) | undefined;
}

const NO_ENGINE = `translate needs an engine. Your texts go only where you send them.
  A chat endpoint:  val-locales translate --url http://localhost:11434/v1 --model NAME
                    Its key, if it needs one, goes in ${KEY_VARIABLE}.
  A program:        val-locales translate --command "node my-engine.js"
  A coding agent:   val-locales export LOCALE --out todo.json
                    Have it fill in each target, then: val-locales import todo.json --machine`;

export function engineFor(site: Site, options: EngineOptions): Engine {
  const { engine, dir = ".", onNotice } = options;
  if ([options.url ?? options.model, options.command, engine].filter(Boolean).length > 1)
    throw new CommandError("Give --url and --model, or --command, not both.");
  if (engine)
    return async (document) => ({ text: JSON.stringify({ ...(await engine(document)) }) });
  if (options.command) return programEngine(options.command, dir);
  const saved = site.settings.translate ?? {};
  const { url = saved.url, model = saved.model } = options;
  if (url && model) return chatEngine(url, model, onNotice);
  if (url ?? options.model) throw new CommandError("A chat endpoint needs both --url and --model.");
  if (saved.command) return programEngine(saved.command, site.root);
  throw new CommandError(NO_ENGINE);
}
