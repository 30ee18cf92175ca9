// Times `translate` against an endpoint that answers at once, and `import` of the same texts.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { measure } from "./measure.js";
import { CHECKOUT } from "./project.js";

const ENDPOINT = `import http from "node:http";
import { json } from "node:stream/consumers";
const server = http.createServer(async (request, response) => {
  const { units } = JSON.parse((await json(request)).messages.at(-1).content);
  const content = JSON.stringify({ units: units.map(({ id, source }) => ({ id, target: "Se " + source })) });
  response.end(JSON.stringify({ choices: [{ message: { content } }] }));
});
server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;

/** `root` has a site with English alone. Gives the number of texts, and both runs. */
export async function timeTranslate(root) {
  const bin = path.join(CHECKOUT, "dist/cli/bin.js");
  const run = (site, ...args) => measure(site, ["--max-old-space-size=512", bin, ...args]);
  run(root, "add", "fi_fi");
  const copy = `${root}-copy`;
  fs.cpSync(root, copy, { recursive: true, verbatimSymlinks: true });
  const endpoint = spawn(process.execPath, ["--input-type=module", "--eval", ENDPOINT]);
  try {
    const [port] = await once(endpoint.stdout, "data");
    const document = JSON.parse(run(copy, "export", "fi_fi", "--json").stdout);
    for (const unit of document.units) unit.target = `Se ${unit.source}`;
    fs.writeFileSync(path.join(copy, "fi.json"), JSON.stringify(document));
    const url = `http://127.0.0.1:${String(port).trim()}/v1`;
    return {
      texts: document.units.length,
      import: run(copy, "import", "fi.json"),
      translate: run(root, "translate", "fi_fi", "--url", url, "--model", "none"),
    };
  } finally {
    endpoint.kill();
    fs.rmSync(copy, { recursive: true });
  }
}
