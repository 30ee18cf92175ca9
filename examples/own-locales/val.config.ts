import { initVal } from "@valbuild/next";

export const { s, c, config, nextAppRouter } = initVal();
