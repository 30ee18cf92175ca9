import { scenarios } from "../support/scenarios.js";
import { textPair } from "../support/sites.js";

const glossary = [
  "Kaffebox",
  "AeroPress",
  "Organic Maps",
  "Val",
  { term: "cart", use: { fr: "panier" }, avoid: { fr_fr: ["chariot"] } },
];
const pair = (...args) => ({ ...textPair(...args), settings: { glossary } });
const slip = (id, en, fr, found) => ({
  ...pair(en, fr),
  reports: [{ file: "ui.fr_fr.val.ts", at: JSON.stringify(fr), id, says: [`"${found}"`] }],
});

scenarios("glossary", {
  reports: {
    "a lost letter": slip("misspelt", "Join Kaffebox", "Rejoignez Kafebox.", "Kafebox"),
    "a space too many": slip("misspelt", "An AeroPress", "Une Aero Press", "Aero Press"),
    "a space too few": slip("misspelt", "Get Organic Maps", "Prenez OrganicMaps", "OrganicMaps"),
    "other capitals": slip("misspelt", "Get Organic Maps", "Prenez Organic maps", "Organic maps"),
    "a word to avoid": slip("avoid", "Your carts", "Vos chariots", "chariots"),
  },
  accepts: {
    "an ending": pair("From Kaffebox", "Z Kaffeboxu", "pl_pl"),
    "another last letter": pair("With Organic Maps", "S Organic Mapy", "cs_cz"),
    "a compound": pair("The Organic Maps app", "Die Organic-Maps-App", "de_de"),
    "a heading in capitals": pair("Join Kaffebox", "REJOIGNEZ KAFFEBOX"),
    "a short name that is a word": pair("Val gives you a choice", "Det ger dig ett val", "sv_se"),
    "an address": pair("Write to Kaffebox", "Écrivez à aide@kaffebox.example"),
    "a name that is absent": pair("Kaffebox ships today", "Nous expédions ce jour"),
    "a word to avoid that the source has too": pair(
      "A chariot for your cart",
      "Un chariot pour votre panier",
    ),
    "a term inside a word": pair("A cartoon", "Un chariot dessiné"),
  },
});
