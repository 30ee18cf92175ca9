import { initVal } from "@valbuild/core";

export const { s, c, config } = initVal();
