import { Auto } from "./auto";
import { Greedy } from "./greedy";
import { Method, Settings } from "./method";

/** The same numbers as in src/methods/table.ts. */
const enum MethodCode {
  Auto,
  Greedy,
}

export function createMethod(code: i32, settings: Settings): Method {
  switch (code) {
    case MethodCode.Auto:
      return new Auto(settings);
    case MethodCode.Greedy:
      return new Greedy(settings);
    default:
      return unreachable();
  }
}
