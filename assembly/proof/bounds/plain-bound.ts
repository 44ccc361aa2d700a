import { pace } from "../../base/runtime/clock";
import { Network } from "../../encodings/network/network";

/**
 * No state has a lower energy. Each unit gets half of each link that could help it; or, with the units as spins of ±1,
 * every term has its better sign, which for a cut is all of its edges.
 */
export function plainBound(network: Network): f64 {
  const links = network.links;
  let byUnits: f64 = 0;
  let bySpins: f64 = 0;
  let magnitude: f64 = 0;
  for (let unit = 0; unit < network.size; unit++) {
    const bias = network.biases[unit];
    let help: f64 = 0;
    let harm: f64 = 0;
    for (let i = links.start(unit); i < links.end(unit); i++) {
      help += max(0, network.strengths[i]) / 2;
      harm += min(0, network.strengths[i]) / 2;
    }
    byUnits -= max(0, bias + help);
    bySpins -= (bias + help + abs(bias + help + harm)) / 2;
    magnitude += abs(bias) + help - harm;
    pace(4 + links.size(unit));
  }
  return max(byUnits, bySpins) - 5e-16 * f64(network.size + 4) * magnitude;
}
