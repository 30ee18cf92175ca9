import { posix, win32 } from "node:path";
import { describe, expect, test } from "vitest";
import { isValConfig, isValFile, isValModules } from "../../src/names/file-names.js";
import {
  childPath,
  foldersUpFrom,
  modulePath,
  relativeSpecifier,
  specifiersLike,
} from "../../src/names/paths.js";

describe("Windows paths", () => {
  test.each([
    ["C:\\site", "C:\\site\\app\\[locale]\\page.val.ts", "/app/[locale]/page.val.ts"],
    ["C:\\site", "c:\\site\\Content\\a.val.ts", "/Content/a.val.ts"],
    ["c:/site", "C:\\SITE\\a\\b.val.ts", "/a/b.val.ts"],
    ["C:\\", "C:\\a.val.ts", "/a.val.ts"],
    ["\\\\server\\share\\site", "\\\\server\\share\\site\\a\\b.val.ts", "/a/b.val.ts"],
    ["C:\\site", "D:\\site\\a.val.ts", undefined],
    ["C:\\site", "C:\\site-2\\a.val.ts", undefined],
  ])("below %s, %s has the path %s", (root, file, expected) => {
    expect(modulePath(root, file, win32)).toBe(expected);
  });

  test("specifiers have forward slashes", () => {
    expect(relativeSpecifier("c:\\site\\app", "C:\\site\\content\\a.val.ts", win32)).toBe(
      "../content/a.val",
    );
    const alike = specifiersLike(
      "@/a/x.val.js",
      "C:\\site\\a\\x.val.ts",
      "c:\\site\\b\\y.val.ts",
      win32,
    );
    expect([...alike][0]).toBe("@/b/y.val.js");
  });

  test("going up ends at the drive", () => {
    expect([...foldersUpFrom("C:\\a\\b", win32)]).toEqual(["C:\\a\\b", "C:\\a", "C:\\"]);
    expect(childPath("C:\\", "a", win32)).toBe("C:\\a");
  });

  test("files are known by name after a backslash", () => {
    expect(isValModules("C:\\site\\val.modules.ts")).toBe(true);
    expect(isValConfig("C:\\site\\val.config.js")).toBe(true);
    expect(isValFile("C:\\site\\a.val.tsx")).toBe(true);
    expect(isValFile("C:\\site\\.val.ts")).toBe(false);
  });
});

test.each([
  ["/site", "/site/a\\b.val.ts", "/a\\b.val.ts"],
  ["/", "/..a/b.val.ts", "/..a/b.val.ts"],
  ["/site", "/Site/a.val.ts", undefined],
])("on POSIX, below %s, %s has the path %s", (root, file, expected) => {
  expect(modulePath(root, file, posix)).toBe(expected);
});
