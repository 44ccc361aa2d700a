// HiGHS in a process of its own, because it can overrun its time limit by minutes.

import loadHighs, { type ModelData } from "highs";
import { generatedEntries } from "../support/generated.ts";
import { instanceOf } from "../support/instances.ts";
import { highsModel } from "./highs-model.ts";

export interface HighsRequest {
  readonly data: ModelData;
  readonly seed: number;
  readonly seconds: number;
}

export type HighsMessage =
  | { readonly kind: "ready" }
  | { readonly kind: "answer"; readonly ms: number; readonly state: Uint8Array }
  | { readonly kind: "end"; readonly ms: number; readonly proved: boolean };

const WARM_UP_SECONDS = 1;

const highs = await loadHighs();

function solve({ data, seed, seconds }: HighsRequest, report: (message: HighsMessage) => void): void {
  const start = performance.now();
  const answer = (values: Float64Array): void =>
    report({ kind: "answer", ms: performance.now() - start, state: Uint8Array.from(values, Math.round) });
  const model = highs.createModel(data);
  model.options.set({ output_flag: false, time_limit: seconds, random_seed: seed, mip_rel_gap: 0 });
  model.run({
    [highs.constants.callbackType.mipImprovingSolution](event) {
      if (event.data.mip_solution) answer(event.data.mip_solution);
    },
  });
  const proved = model.getModelStatus() === highs.constants.modelStatus.optimal;
  if (proved) answer(model.getSolution().colValue);
  report({ kind: "end", ms: performance.now() - start, proved });
  model.dispose();
}

const send = (message: HighsMessage): void => void process.send?.(message);

for (const entry of generatedEntries()) {
  solve({ data: highsModel(instanceOf(entry.load()).model), seed: 1, seconds: WARM_UP_SECONDS }, () => undefined);
}
process.on("message", (request: HighsRequest) => solve(request, send));
send({ kind: "ready" });
