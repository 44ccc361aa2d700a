// The forms for a visitor's own file, which may also be dropped on the page.

import { CoverpackError, type Offer, type ProblemType } from "coverpack";
import { AIMS } from "../contents.ts";
import { byId, create, field, say } from "../page.ts";
import type { Scene } from "../scene.ts";
import { inWords } from "../words.ts";
import { FlagControls } from "./flags.ts";
import { showPreview } from "./preview.ts";
import { type Reading, sceneIn } from "./read.ts";

export class FileOpener {
  private readonly input = byId<HTMLInputElement>("file");
  private readonly posing = byId<HTMLFormElement>("pose");
  private readonly flagsForm = byId<HTMLFormElement>("flags");
  private readonly flags = new FlagControls();
  private file: File | undefined;
  private readings = 0;

  /** `show` gets no scene if the file cannot be read. */
  constructor(private readonly show: (scene: Scene | undefined) => void) {
    const types = Object.entries(AIMS).map(([type, aim]) => new Option(`${aim} (${type})`, type));
    field(this.posing, "type").append(new Option("what a JSON file says", ""), ...types);
    for (const form of [this.posing, this.flagsForm]) {
      form.onchange = (): void => void this.read();
      form.onsubmit = (event): void => event.preventDefault();
    }
    this.input.onchange = (): void => this.open(this.input.files?.[0]);
    for (const name of ["dragover", "dragleave", "drop"] as const) {
      document.addEventListener(name, (event) => {
        event.preventDefault();
        document.body.classList.toggle("dropping", name === "dragover");
        if (name === "drop") this.open(event.dataTransfer?.files[0]);
      });
    }
  }

  close(): void {
    this.readings++;
    byId("reading").hidden = true;
  }

  private open(file: File | undefined): void {
    if (!file) return;
    this.file = file;
    // So that the same file, once mended, can be chosen again.
    this.input.value = "";
    // What was right for the last file could misread this one.
    this.flagsForm.reset();
    byId<HTMLDetailsElement>("how").open = false;
    say("reading-title", `How ${file.name} is read`);
    byId("reading").hidden = false;
    byId("reading").scrollIntoView({ block: "nearest" });
    void this.read();
  }

  private get reading(): Reading | undefined {
    const [type, budget] = ["type", "budget"].map((name) => field(this.posing, name).value);
    return (
      this.file && {
        file: this.file,
        weights: field(this.flagsForm, "weights").files?.[0],
        budget: budget === "" ? undefined : Number(budget),
        options: { ...(type && { type: type as ProblemType }), ...this.flags.options },
      }
    );
  }

  private async read(): Promise<void> {
    const [reading, turn] = [this.reading, ++this.readings];
    if (!reading) return;
    const warnings: string[] = [];
    let [scene, fault]: [Scene | undefined, string] = [undefined, ""];
    let offers: readonly Offer[] = [];
    try {
      scene = await sceneIn(reading, (warning) => warnings.push(warning));
    } catch (error) {
      fault = inWords(error);
      if (error instanceof CoverpackError) offers = error.offers ?? [];
    }
    if (turn !== this.readings) return;
    say("file-error", fault);
    byId("file-warnings").replaceChildren(...warnings.map((warning) => create("li", {}, warning)));
    byId("preview").hidden = !scene;
    byId("budget-field").hidden = !fault.includes("budget") && scene?.problem.type !== "max-coverage";
    if (scene) showPreview(scene.problem);
    this.offerReadings(offers, fault);
    this.show(scene);
  }

  private offerReadings(offers: readonly Offer[], fault: string): void {
    const buttons = offers.map((offer) => {
      const onclick = (): void => {
        this.flags.choose(offer);
        // The button is about to go.
        byId("how-title").focus();
        void this.read();
      };
      const options = Object.entries(offer.options).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
      return create("button", { onclick, title: offer.meaning }, `Use ${options.join(", ")}`);
    });
    byId("readings").replaceChildren(...buttons);
    if (buttons.length === 0 && this.flags.isNamedIn(fault)) byId<HTMLDetailsElement>("how").open = true;
  }
}
