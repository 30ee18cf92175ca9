/** In the code that commands write, what stands between « and » is left out of JavaScript. */
export function fillTemplate(template: string, isTyped: boolean): string {
  return template.replace(/«([^»]*)»/g, isTyped ? "$1" : "");
}
