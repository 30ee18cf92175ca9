// What a translator does to an XLIFF file.

export const escapeXml = (text) => text.replace(/[&<>\r]/g, (char) => `&#${char.charCodeAt(0)};`);

/** `translate` gets the inside of each `<source>` the unit's key and its old target. Without a result, the unit stays. */
export function fillTargets(xliff, translate) {
  return xliff.replace(
    /resname="(.*?)"(.*?)<source>(.*?)<\/source>(\s*<target.*?<\/target>)?/gs,
    (unit, key, rest, source, old) => {
      const target = translate(source, key, old);
      return target === undefined
        ? unit
        : `resname="${key}"${rest}<source>${source}</source><target>${target}</target>`;
    },
  );
}

export function keysIn(xliff) {
  return [...xliff.matchAll(/resname="(.*?)"/g)].map(([, key]) => key);
}
