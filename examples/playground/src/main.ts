import { offerProblems } from "./choose.ts";
import { byId, StartStop } from "./page.ts";
import { Race } from "./race.ts";
import { Watch } from "./watch.ts";

const watch = new Watch();
const race = new Race();
offerProblems(async (scene) => void (await Promise.all([watch.show(scene), race.show(scene.problem)])));

const benchmark = new StartStop(byId("benchmark-start"), async (signal) =>
  (await import("./benchmark.ts")).runBenchmark(signal),
);
byId("benchmark-start").onclick = (): void => benchmark.toggle();
