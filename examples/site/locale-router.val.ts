import { Internal, type ValRouter } from "@valbuild/core";

const { nextAppRouter } = Internal;

// Val's router takes a page's route from the name page.val.ts, so the locale must go first.
export const localeRouter: ValRouter = {
  getRouterId: () => nextAppRouter.getRouterId(),
  validate(path, urls) {
    const withoutLocale = path.replace(/page\.[^./]+\.val/, "page.val") as typeof path;
    return nextAppRouter.validate(withoutLocale, urls);
  },
};
