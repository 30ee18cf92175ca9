import { Internal, initVal } from "@valbuild/core";

export const { s, c, config } = initVal();
// With @valbuild/next, `initVal` gives this too.
export const { nextAppRouter } = Internal;
