import { scenarios } from "../support/scenarios.js";
import { textPair } from "../support/sites.js";

const changed = (en, fr, ...says) => ({
  ...textPair(en, fr),
  reports: [{ file: "ui.fr_fr.val.ts", at: JSON.stringify(fr), id: "changed", says }],
});

scenarios("same-numbers", {
  reports: {
    "a year": changed("Since 1987", "Depuis 1978", "Since 1987", "Depuis 1978"),
    "a price": changed("Only €19.90", "Seulement 18,90 €"),
    "a phone number": changed("Call 020 7946 0018", "Appelez le 020 7946 0081"),
    "a small number": changed("Back in 3 days", "De retour dans 5 jours"),
    "a lost decimal mark": changed("Only $4.50", "Seulement 450 $"),
    "a new decimal mark": changed("Save 15%", "Économisez 1,5 %"),
    "a lost minus": changed("Keep at -18 °C", "Conserver à 18 °C"),
    "a number beside the verb may": changed("It may take 3 days", "Comptez 5 jours"),
  },
  accepts: {
    "a price without its last zero": textPair("Only $4.50", "Seulement 4,5 $"),
    "a minus in words": textPair("Keep at -18 °C", "Conserver à moins 18 °C"),
    "a fraction": textPair("Wait 1.5 hours", "Attendez 1½ heure"),
    "a Nordic century": textPair("Built in the 19th century", "Byggt på 1800-talet", "sv_se"),
    "the month of May": textPair("Opens on 3 May", "Ouvre le 3/5"),
    "other marks": textPair("It weighs 1,234.50", "Il pèse 1 234,5"),
    "other digits": textPair("Since 2024", "منذ ٢٠٢٤", "ar_eg"),
    "a word for ten thousand": textPair("1.5 million users", "150万人のユーザー", "ja_jp"),
    "a century": textPair("Built in the 1800s", "Construit au 19e siècle"),
    "hours for minutes": textPair("Bake for 90 minutes", "Cuire 1,5 heure"),
    "Chinese numerals": textPair("Every 10 minutes", "每十分钟，例如1000次", "zh_cn"),
    "a time": textPair("Open until 5 pm", "Ouvert jusqu’à 17 h"),
    "a date in another order": textPair("Until 12/31/2024", "Jusqu’au 31.12.2024"),
    "another calendar": textPair("Since 2024", "ตั้งแต่ปี 2567", "th_th"),
    "another currency": textPair("Only $10", "Seulement 9 €"),
    "another unit": textPair("Within 10 miles", "À moins de 16 km"),
    "a country's code": textPair("Call 020 7946 0018", "Appelez le +44 20 7946 0018"),
    "a number that is only lost": textPair("Back in 3 days", "De retour dans trois jours"),
    "an ignored key": {
      ...textPair("Since 1987", "Depuis 1978"),
      rules: { "same-numbers": ["warn", { ignore: ["a"] }] },
    },
  },
});
