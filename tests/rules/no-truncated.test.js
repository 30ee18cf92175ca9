import { scenarios } from "../support/scenarios.js";
import { textPair, texts } from "../support/sites.js";

const LONG =
  "We roast every batch by hand in our workshop by the harbour. Orders leave within two working days, and unopened bags can be returned.";
const HALF = "Nous torréfions chaque lot à la main dans notre atelier près du vieux port.";
const WORDY = `${HALF} ${HALF} ${HALF}`;
const ON = { "no-truncated": "error" };
const many = (text, last) =>
  JSON.stringify({ ...Object.fromEntries([..."bcdefghi"].map((key) => [key, text])), a: last });

scenarios(
  "no-truncated",
  {
    reports: {
      "a text that stops early": {
        ...textPair(LONG, "Nous torréfions à la main."),
        reports: [
          {
            file: "ui.fr_fr.val.ts",
            at: `"Nous torréfions à la main."`,
            id: "truncated",
            says: ["à la main.", "can be returned."],
          },
        ],
      },
      "a text that is short for its module": {
        files: texts(many(LONG, LONG), many(WORDY, HALF)),
        reports: [{ file: "ui.fr_fr.val.ts", at: `"${HALF}"` }],
      },
    },
    accepts: {
      "over half the length": textPair(LONG, HALF),
      "a short source": textPair("Read all about our coffee and how we roast it", "Lire"),
      "a dense script": textPair(
        LONG,
        "我们在港口旁的工坊里手工烘焙每一批咖啡。订单两天内发出，未开封可退。",
        "zh_cn",
      ),
      "words right after an address": textPair(
        `https://a.example/ ${LONG}`,
        "https://a.example/我们在港口旁的工坊里手工烘焙每一批咖啡。订单两天内发出，未开封可退。",
        "zh_cn",
      ),
      "an ignored key": {
        ...textPair(LONG, "Nous torréfions."),
        rules: { "no-truncated": ["error", { ignore: ["a"] }] },
      },
    },
  },
  ON,
);
