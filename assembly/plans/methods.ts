import { Method, Settings } from "../encodings/method";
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

export function createMethod(code: i32, settings: Settings): Method {
  switch (code) {
    case MethodCode.Auto:
      return new Auto(settings);
    case MethodCode.Greedy:
      return new Greedy(settings);
    case MethodCode.Boltzmann:
      return new Boltzmann(settings);
    case MethodCode.Adaptive:
      return new Adaptive(settings);
    case MethodCode.Multiscale:
      return new Multiscale(settings);
    case MethodCode.Attraction:
      return new Attraction(settings);
    case MethodCode.Annealing:
      return new Annealing(settings);
    default:
      return unreachable();
  }
}
