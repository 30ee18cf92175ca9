// Finds the answer in what an engine has said.
import { objectIn } from "../project/imports/json.js";

export interface Answers {
  /** By id. An id with several has been answered in different ways. */
  targets: Map<string, Set<string>>;
  /** The JSON has no end. */
  isCut: boolean;
}

const THOUGHT_END =
  /^[^]*(?:<\/(?:think|thinking|reasoning|thought)>|\[\/THINK\]|<\|channel\|>final)/i;
const THOUGHT_START = /(?:<(?:think|thinking|reasoning|thought)>|\[THINK\])[^]*/i;
const THOUGHT = /<(think|thinking|reasoning|thought)>[^]*?<\/\1>/gi;
const START = /\{\s*"|\[\s*\{/g;
const TOKEN = /"(?:[^"\\]|\\.)*(?:"|$)|[[\]{}]/gs;

export function findAnswers(reply: string): Answers {
  const targets = new Map<string, Set<string>>();
  const take = (json: string): boolean => {
    let value: unknown;
    try {
      value = JSON.parse(json);
    } catch {
      return false;
    }
    const { units = Array.isArray(value) ? value : [value] } = objectIn(value);
    for (const { id, target } of Array.isArray(units) ? units.map(objectIn) : []) {
      if (typeof id !== "string" || typeof target !== "string" || target.trim() === "") continue;
      targets.set(id, (targets.get(id) ?? new Set<string>()).add(target));
    }
    return true;
  };
  if (take(reply)) return { targets, isCut: false };

  // A thought may hold a draft. Some servers leave out the tag that opens it.
  const text = reply.replace(THOUGHT, "").replace(THOUGHT_END, "").replace(THOUGHT_START, "");
  for (let start = indexFrom(START, text, 0); start !== undefined;) {
    const end = endOfJson(text, start);
    if (end === undefined) return { targets, isCut: true };
    take(text.slice(start, end));
    start = indexFrom(START, text, end);
  }
  return { targets, isCut: false };
}

function indexFrom(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index;
}

function endOfJson(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(TOKEN)) {
    if (!token.startsWith('"')) depth += "[{".includes(token) ? 1 : -1;
    if (depth === 0) return start + index + 1;
  }
  return undefined;
}
