import { offerProblems, untickExamples } from "./choose.ts";
import { FileOpener } from "./file/opener.ts";
import { byId } from "./page.ts";
import { Race } from "./race.ts";
import type { Scene } from "./scene.ts";
import { StartStop } from "./start-stop.ts";
import { Watch } from "./watch.ts";

const watch = new Watch();
const race = new Race(() => watch.scene);

function show(scene: Scene | undefined): void {
  void (scene ? watch.show(scene) : watch.clear());
  void race.show(scene);
}

const opener = new FileOpener((scene) => {
  untickExamples();
  show(scene);
});
offerProblems((scene) => {
  opener.close();
  show(scene);
});

const benchmark = new StartStop(byId("benchmark-start"), async (signal) =>
  (await import("./benchmark.ts")).runBenchmark(signal),
);
byId("benchmark-start").onclick = (): void => benchmark.toggle();
