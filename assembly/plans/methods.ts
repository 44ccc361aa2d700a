import { Method, Request } from "../encodings/method";
import { Adaptive } from "../papers/adaptive/index";
import { Annealing } from "../papers/annealing/index";
import { Attraction } from "../papers/attraction/index";
import { Boltzmann } from "../papers/boltzmann/index";
import { Multiscale } from "../papers/multiscale/index";
import { Auto } from "./auto";
import { Greedy } from "./greedy";

/** The same numbers as in src/methods/table.ts. */
const enum MethodCode {
  Auto,
  Greedy,
  Boltzmann,
  Adaptive,
  Multiscale,
  Attraction,
  Annealing,
}

export function createMethod(code: i32, request: Request): Method {
  switch (code) {
    case MethodCode.Auto:
      return new Auto(request);
    case MethodCode.Greedy:
      return new Greedy(request);
    case MethodCode.Boltzmann:
      return new Boltzmann(request);
    case MethodCode.Adaptive:
      return new Adaptive(request);
    case MethodCode.Multiscale:
      return new Multiscale(request);
    case MethodCode.Attraction:
      return new Attraction(request);
    case MethodCode.Annealing:
      return new Annealing(request);
    default:
      return unreachable();
  }
}
