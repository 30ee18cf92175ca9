// What each file calls a split module: as a parameter, as a type, and as an argument.
import { join } from "node:path";
import { capitalize } from "../../names/codes.js";
import { isTypeScript } from "../../names/file-names.js";
import { identifierFor } from "../../names/identifiers.js";
import { addTo } from "../../names/lists.js";
import { configFileOf } from "../../project/root.js";
import type { Module } from "../../project/val-file.js";
import type { DeclarationGraph } from "./declarations.js";
import type { SplitJob } from "../job.js";
import type { Source } from "../source.js";
import { specifierBeside, specifierFrom } from "../app-code/specifiers.js";

export class ModuleNames {
  readonly #parametersIn = new Map<Source, Module[]>();

  constructor(
    private readonly job: SplitJob,
    private readonly graph: DeclarationGraph,
  ) {}

  /** The name that the file imports it under, else one that another file does. */
  variable(source: Source, module: Module): string {
    const uses = this.graph.uses.filter(({ target }) => target === module);
    const own = uses.find((use) => use.source === source);
    const usual = uses.find((use) => use.source.file.valName)?.node.name;
    return (
      own?.node.name ?? source.nameFor(module, usual ?? identifierFor(`${module.family.stem}-val`))
    );
  }

  parameterList(source: Source, modules: Module[]): string {
    const list = modules.map((module) => {
      const name = this.variable(source, module);
      addTo(this.#parametersIn, source, module);
      if (!isTypeScript(source.file.path)) return name;
      return this.graph.isInCycle(module)
        ? `${name}: () => ${this.anyModuleType(source)}`
        : `${name}: typeof ${this.typeName(source, module)}`;
    });
    return list.join(", ");
  }

  isParameterIn(source: Source, module: Module): boolean {
    return this.#parametersIn.get(source)?.includes(module) ?? false;
  }

  /** The module as a type alone, which loads nothing. */
  typeName(source: Source, module: Module): string {
    const name = source.nameFor(`type ${module.path}`, capitalize(this.variable(source, module)));
    source.importLines.add(source.importLine(`type ${name}`, this.specifier(source, module)));
    return name;
  }

  /** Inside an import cycle, even the module's own type cannot be used, so this gives a generic one. */
  anyModuleType(source: Source): string {
    const name = source.nameFor("any module", "AnyModule");
    source.typeLines.add(this.anyModuleLine(source, name, source.file.facts.bindings.has("s")));
    return name;
  }

  anyModuleLine(source: Source, name: string, hasS: boolean, from?: string): string {
    const config = configFileOf(this.job.project) ?? join(this.job.root, "val.config.ts");
    const s = hasS
      ? "s"
      : `import(${source.quote(specifierFrom(this.job, source, config, from))}).s`;
    return `type ${name} = Parameters<typeof ${s}.keyOf>[0]${source.semicolon}`;
  }

  /** What to pass to a factory. The stated type keeps TypeScript from going round a cycle. */
  argument(source: Source, module: Module, anyModule: () => string): string {
    const name = this.variable(source, module);
    if (!this.graph.isInCycle(module)) return name;
    return isTypeScript(source.file.path) ? `(): ${anyModule()} => ${name}` : `() => ${name}`;
  }

  /** The argument where no locale is at hand: the source locale's module. */
  sourceArgument(source: Source, module: Module): string {
    const name = this.variable(source, module);
    if (source.file.facts.bindings.has(name)) source.kept.add(name);
    else source.importLines.add(source.importLine(name, this.specifier(source, module)));
    return this.argument(source, module, () => this.anyModuleType(source));
  }

  specifier(source: Source, module: Module): string {
    return specifierBeside(this.job, source, module, this.job.localePath(module));
  }
}
