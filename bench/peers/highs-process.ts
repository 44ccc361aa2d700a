// The npm package `highs`, whose build has one thread.

import loadHighs from "highs";
import { highsData } from "./highs-model.ts";
import { serve } from "./serve.ts";

const highs = await loadHighs();

await serve(({ program, seed, seconds }, report) => {
  const model = highs.createModel(highsData(program));
  model.options.set({ output_flag: false, time_limit: seconds, random_seed: seed, mip_rel_gap: 0, mip_abs_gap: 0 });
  report({ kind: "start" });
  const start = performance.now();
  const answer = (values: Float64Array, ms: number): void =>
    report({ kind: "answer", ms, state: new Uint8Array(values.map(Math.round)) });
  // Always traced, so that its answers outlive an overrun.
  model.run({
    [highs.constants.callbackType.mipImprovingSolution](event) {
      if (event.data.mip_solution) answer(event.data.mip_solution, performance.now() - start);
    },
  });
  const ms = performance.now() - start;
  const proved = model.getModelStatus() === highs.constants.modelStatus.optimal;
  if (proved) answer(model.getSolution().colValue, ms);
  report({ kind: "end", ms, proved });
  model.dispose();
});
