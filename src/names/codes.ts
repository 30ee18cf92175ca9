// Listed here because `Intl` takes words such as `min` and `new` for languages, and `uk` for a region.

/** ISO 639-1, with the withdrawn codes that sites still use (`iw`, `in`, `ji`, `mo`, `sh`). */
const LANGUAGES = setOf(`
  aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv cy da
  de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz
  ia id ie ig ii ik in io is it iu iw ja ji jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb
  lg li ln lo lt lu lv mg mh mi mk ml mn mo mr ms mt my na nb nd ne ng nl nn no nr nv ny oc oj om
  or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg sh si sk sl sm sn so sq sr ss st su sv sw
  ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu`);

/** ISO 3166-1, CLDR's additions (such as `eu`, `xk` and the pseudo-locales' `xa`), and UN M49 areas. */
const REGIONS = setOf(`
  ad ae af ag ai al am ao aq ar as at au aw ax az ba bb bd be bf bg bh bi bj bl bm bn bo bq br bs
  bt bv bw by bz ca cc cd cf cg ch ci ck cl cm cn co cr cu cv cw cx cy cz de dg dj dk dm do dz ea
  ec ee eg eh er es et eu fi fj fk fm fo fr ga gb gd ge gf gg gh gi gl gm gn gp gq gr gs gt gu gw
  gy hk hm hn hr ht hu ic id ie il im in io iq ir is it je jm jo jp ke kg kh ki km kn kp kr kw ky
  kz la lb lc li lk lr ls lt lu lv ly ma mc md me mf mg mh mk ml mm mn mo mp mq mr ms mt mu mv mw
  mx my mz na nc ne nf ng ni nl no np nr nu nz om pa pe pf pg ph pk pl pm pn pr ps pt pw py qa re
  ro rs ru rw sa sb sc sd se sg sh si sj sk sl sm sn so sr ss st sv sx sy sz tc td tf tg th tj tk
  tl tm tn to tr tt tv tw tz ua ug um us uy uz va vc ve vg vi vn vu wf ws xa xb xk ye yt za zm zw
  001 002 003 005 009 011 013 014 015 017 018 019 021 029 030 034 035 039 053 054 057 061 142 143
  145 150 151 154 155 202 419`);

let scriptNames: Intl.DisplayNames | undefined;

function setOf(codes: string): ReadonlySet<string> {
  return new Set(codes.trim().split(/\s+/));
}

/** Takes lower case. A three-letter code counts when `Intl` has data for it, not just a name. */
export function isLanguage(code: string): boolean {
  return LANGUAGES.has(code) || (/^[a-z]{3}$/.test(code) && hasIntlData(code));
}

export function hasIntlData(language: string): boolean {
  return [Intl.DateTimeFormat, Intl.PluralRules].some(
    (api) => api.supportedLocalesOf(language)[0] === language,
  );
}

/** Takes lower case. */
export function isRegion(code: string): boolean {
  return REGIONS.has(code);
}

/** Takes four letters. */
export function isScript(code: string): boolean {
  scriptNames ??= new Intl.DisplayNames("en", { type: "script", fallback: "none" });
  return scriptNames.of(capitalize(code)) !== undefined;
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
