import { Adaptive } from "./adaptive";
import { Annealing } from "./annealing";
import { Attraction } from "./attraction";
import { Auto } from "./auto";
import { Boltzmann } from "./boltzmann";
import { Greedy } from "./greedy";
import { Method, Settings } from "./method";
import { Multiscale } from "./multiscale";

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
