// A chat endpoint in OpenAI's form as an engine.
import { once } from "node:events";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { setTimeout } from "node:timers/promises";
import { errorCode, MEBIBYTE } from "../project/disk/text-file.js";
import { objectIn } from "../project/imports/json.js";
import { excerpt } from "../text/wording.js";
import { CommandError } from "../workspace/errors.js";
import { type Engine, KEY_VARIABLE, type Reply, withoutKey } from "./engine.js";

const SYSTEM =
  'You translate the texts of a website, as a professional translator would. The user\'s message is a JSON document. Follow its "instructions", and answer with JSON alone.';
const WAITS_S = [1, 2, 4, 8, 16];
const MAX_WAIT_S = 180;
const MAX_REPLY = 16 * MEBIBYTE;
const TOO_LONG =
  /context.{0,20}(?:size|length|window|limit)|too (?:long|large|many tokens)|maximum.{0,30}(?:tokens|length)|n_ctx/i;
const BROKEN = ["ECONNRESET", "EPIPE", "ETIMEDOUT", "EAI_AGAIN"];

interface Response {
  /** 0 where the connection broke. */
  status: number;
  headers: IncomingMessage["headers"];
  body: string;
}

export function chatEngine(
  base: string,
  model: string,
  onNotice?: (message: string) => void,
): Engine {
  const url = endpointOf(base);
  // The rest of a URL may hold a secret.
  const name = url.origin + url.pathname;
  let options: object | undefined = { response_format: { type: "json_object" } };
  /** A request to slow down holds for all requests. */
  let resumeAt = 0;

  return async (document, signal) => {
    const messages = [
      { role: "system", content: SYSTEM },
      { role: "user", content: JSON.stringify(document) },
    ];
    for (const waits = [...WAITS_S]; ;) {
      while (resumeAt > Date.now()) await setTimeout(resumeAt - Date.now(), undefined, { signal });
      const sent = options;
      const response = await post(url, { model, messages, ...sent }, signal);
      const { status, headers } = response;
      const body = parse(response.body);
      const reply = status === 200 ? replyIn(body) : undefined;
      if (reply) return reply;

      const said = messageIn(body, response.body);
      const failure = (advice: string): CommandError =>
        new CommandError(
          `${name} ${status === 0 ? "broke off" : `answered ${String(status)}`}: ${said}\n${advice}`,
        );
      // Smaller batches also single out the text that a filter objects to.
      const isFiltered = status === 400 && /content.?(?:filter|policy)/i.test(response.body);
      if (isFiltered || status === 413 || (status !== 401 && status !== 429 && TOO_LONG.test(said)))
        return { text: said, isTooLong: true };
      if (
        sent &&
        ([400, 422, 501].includes(status) || /response_format|json.?(?:object|mode)/i.test(said))
      ) {
        options = undefined;
        continue;
      }
      const isPassing = [0, 200, 408, 409, 429].includes(status) || status >= 500;
      if (!isPassing || response.body.includes("insufficient_quota"))
        throw failure(adviceFor(response, model));
      const wait = waits.shift();
      const asked = secondsIn(headers["retry-after"]);
      if (asked > MAX_WAIT_S)
        throw failure(
          `It asks to wait ${String(Math.ceil(asked / 60))} minutes. Run this again then.`,
        );
      if (wait === undefined)
        throw failure(
          `It failed ${String(WAITS_S.length + 1)} times. Try again later, or with a lower --concurrency.`,
        );
      const seconds = Math.max(wait, asked);
      if (seconds > 3)
        onNotice?.(
          `${name} is not ready (${said}). Trying again in ${String(Math.ceil(seconds))} s.`,
        );
      resumeAt = Math.max(resumeAt, Date.now() + seconds * 1000);
    }
  };
}

function endpointOf(base: string): URL {
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:")
    throw new CommandError(
      "--url takes an address that begins with http:// or https://, such as http://localhost:11434/v1.",
    );
  url.pathname = url.pathname.replace(/(?:\/chat\/completions)?\/*$/, "/chat/completions");
  return url;
}

/** Unlike `fetch`, this waits for as long as a slow model takes, and follows no redirect. */
async function post(url: URL, body: object, signal: AbortSignal): Promise<Response> {
  const key = process.env[KEY_VARIABLE]?.trim();
  if (key && /[^ -~]/.test(key))
    throw new CommandError(`${KEY_VARIABLE} has a character that no key has.`);
  const headers = {
    "content-type": "application/json",
    ...(key && { authorization: `Bearer ${key}` }),
  };
  try {
    const request = (url.protocol === "https:" ? https : http).request(url, {
      method: "POST",
      headers,
      signal,
    });
    // An error after the response has begun also ends the loop below.
    request.on("error", () => undefined).end(JSON.stringify(body));
    const [response] = (await once(request, "response")) as [IncomingMessage];
    let text = "";
    for await (const chunk of response.setEncoding("utf8"))
      if ((text += String(chunk)).length > MAX_REPLY) break;
    return { status: response.statusCode ?? 0, headers: response.headers, body: text };
  } catch (error) {
    signal.throwIfAborted();
    const code = errorCode(error);
    if (BROKEN.includes(code)) return { status: 0, headers: {}, body: code };
    throw new CommandError(
      `Cannot reach ${url.origin}: ${code}. Check --url, and that the server is running.`,
    );
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A model's reasoning is in other fields and parts, and is never read. */
function replyIn(body: unknown): Reply | undefined {
  const { choices, usage } = objectIn(body);
  const { message, finish_reason: end } = objectIn(Array.isArray(choices) ? choices[0] : undefined);
  if (!message || end === "error") return undefined;
  const { content, refusal } = objectIn(message);
  const parts: unknown[] = Array.isArray(content)
    ? content.map(objectIn).map(({ type, text }) => type === "text" && text)
    : [content ?? refusal];
  const { prompt_tokens: read, completion_tokens: written } = objectIn(usage);
  return {
    text: end === "content_filter" ? "" : parts.filter((part) => typeof part === "string").join(""),
    isTooLong: end === "length",
    tokens: (Number(read) || 0) + (Number(written) || 0),
  };
}

function messageIn(body: unknown, raw: string): string {
  const { error, message, detail } = objectIn(Array.isArray(body) ? body[0] : body);
  const said = [objectIn(error).message, error, message, detail].find(
    (text) => typeof text === "string",
  );
  return (
    excerpt(
      withoutKey(said ?? raw.replace(/<[^<>]*>/g, " "))
        .replace(/[\s\p{Cc}]+/gu, " ")
        .trim(),
      400,
    ) || "nothing"
  );
}

function adviceFor({ status, headers }: Response, model: string): string {
  if (status === 401 || status === 403) return `Check the key in the variable ${KEY_VARIABLE}.`;
  if (status === 402 || status === 429) return "Check your account's credit.";
  if (status < 400)
    return `It redirects to ${withoutKey(headers.location ?? "")}, which is not followed. Check --url.`;
  return `Check that it has the model "${model}", and --url, which mostly ends in /v1.`;
}

/** `Retry-After` has seconds or a date. */
function secondsIn(header = ""): number {
  return Number(header) || (Date.parse(header) - Date.now()) / 1000 || 0;
}
