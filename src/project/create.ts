import { FILE_LAYOUTS } from "./layouts/index.js";
import { Project, type ProjectInput } from "./project.js";

/** The layouts are handed in, since they are built on `Project`. */
export function createProject(input: ProjectInput): Project {
  return new Project(input, FILE_LAYOUTS);
}
