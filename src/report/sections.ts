// The form in which a command says what it did, and what is left.

/** A title over indented lines; nothing if there are no lines. */
export function section(title: string, lines: readonly string[]): string[] {
  const unique = [...new Set(lines)];
  return unique.length === 0 ? [] : [[title, ...unique.map((line) => `  ${line}`)].join("\n")];
}

export function printSections(...parts: (string | string[])[]): void {
  console.log(parts.flat().join("\n\n"));
}
