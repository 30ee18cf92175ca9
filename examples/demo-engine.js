// A script that stands in for a model in the demo. It knows no German, and makes one mistake on purpose.
import fs from "node:fs";
import { json } from "node:stream/consumers";

const { units } = await json(process.stdin);
const answers = units.map(({ id, source, problem }) => {
  if (problem) fs.appendFileSync("refused.log", `  ${problem}\n`);
  const target = `(de) ${source}`;
  return { id, target: problem ? target : target.replace("{name}", "{Name}") };
});
console.log(JSON.stringify({ units: answers }));
