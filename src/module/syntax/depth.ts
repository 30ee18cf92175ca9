// The parser is native code, where a stack overflow ends the process and cannot be caught.

/** About a quarter of what the parser survives: 1,500 brackets, or 6,000 operators in a row. */
const MAX_DEPTH = 6000;
const BRACKET = 4;

/** Estimates nesting from punctuation outside strings and comments. */
export function isTooDeep(text: string): boolean {
  const outer: number[] = [];
  /** The depth before each JSX element that is open, so that its siblings do not add up. */
  const elements: number[] = [];
  let floor = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text.charAt(at);
    switch (char) {
      case " ":
        continue;
      case '"':
      case "'":
      case "`":
        at = endOfString(text, at);
        continue;
      case "<":
        if (/[A-Za-z>]/.test(text.charAt(at + 1))) elements.push(depth);
        depth++;
        break;
      case "/":
        if (text[at + 1] === ">" || (text[at - 1] === "<" && isClosingTag(text, at))) {
          depth = Math.max(Math.min(elements.pop() ?? depth, depth), floor);
          at = text.indexOf(">", at);
        } else at = endOfComment(text, at);
        continue;
      case ",":
      case ";":
        depth = floor;
        continue;
      case "\n":
        // A statement without a semicolon.
        if (floor === 0 && /\w/.test(text.charAt(at + 1))) depth = 0;
        continue;
      case "(":
      case "[":
      case "{":
        outer.push(floor, depth);
        floor = depth += BRACKET;
        break;
      case ")":
      case "]":
      case "}":
        depth = (outer.pop() ?? 0) + 1;
        floor = outer.pop() ?? 0;
        break;
      default:
        if (char < "A" ? !(char < "!" || (char >= "0" && char <= "9")) : "|~^".includes(char))
          depth++;
    }
    if (depth > MAX_DEPTH) return true;
  }
  return false;
}

function isClosingTag(text: string, slash: number): boolean {
  return /^\/[\w.:-]*>/.test(text.slice(slash, slash + 100));
}

/** A template counts as code from its first `${` on. */
function endOfString(text: string, start: number): number {
  const mark = text[start];
  for (let at = start + 1; at < text.length; at++) {
    const char = text[at];
    if (char === mark) return at;
    if (char === "\\") at++;
    else if (mark === "`" ? char === "$" && text[at + 1] === "{" : char === "\n") return at;
  }
  return start;
}

function endOfComment(text: string, start: number): number {
  const next = text[start + 1];
  if (next !== "/" && next !== "*") return start;
  const end = next === "/" ? text.indexOf("\n", start) - 1 : text.indexOf("*/", start + 2) + 1;
  return end > 0 ? end : text.length;
}
