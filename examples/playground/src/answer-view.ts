// An answer, as a picture with its legend and as a table of the picks.

import type { Label } from "coverpack";
import { hasWeights, pickedKind, setsOf, weightOf } from "./contents.ts";
import { byId, create, fillTable, say } from "./page.ts";
import { chartIn } from "./pictures/charts.ts";
import type { Picture, Scene } from "./scene.ts";
import { formatNumber, someOf } from "./words.ts";

const MOST_LISTED = 500;

type Column = readonly [heading: string, cell: (label: Label) => string];

function columnsOf({ problem }: Scene): Column[] {
  const columns: Column[] = [[pickedKind(problem), String]];
  if (hasWeights(problem)) columns.push(["weight", (label) => formatNumber(weightOf(problem, label))]);
  if ("sets" in problem && problem.type !== "hitting-set") {
    const sets = setsOf(problem);
    columns.push(["its elements", (label) => someOf(sets.get(label) ?? [])]);
  }
  return columns;
}

function frame({ legend, height, leastWidth = 0 }: Picture): void {
  Object.assign(byId("picture").style, { height: `${height}px`, minWidth: `${leastWidth}px` });
  const keys = legend.map(([colour, meaning]) => {
    const swatch = create("span", { className: "swatch" });
    swatch.style.background = colour;
    return create("li", {}, swatch, meaning);
  });
  byId("legend").replaceChildren(...keys);
  byId("scroll-hint").hidden = leastWidth === 0;
  chartIn("picture").resize();
}

export class AnswerView {
  private readonly columns: Column[];

  constructor(private readonly scene: Scene) {
    this.columns = columnsOf(scene);
    byId("figure").hidden = !scene.picture;
    byId("figure")[scene.isOwn ? "before" : "after"](byId("answer"));
    if (scene.picture) frame(scene.picture);
    this.draw([]);
    this.list(undefined);
  }

  draw(selected: readonly Label[]): void {
    if (this.scene.picture) chartIn("picture").setOption(this.scene.picture.draw(new Set(selected)), true);
  }

  /** With no argument, there is no answer to list. */
  list(selected: readonly Label[] | undefined, uncovered: readonly Label[] = []): void {
    byId("answer").hidden = !selected;
    const rows = (selected ?? []).slice(0, MOST_LISTED).map((label) => this.columns.map(([, cell]) => cell(label)));
    const isCut = (selected?.length ?? 0) > MOST_LISTED;
    const caption = isCut ? `The first ${MOST_LISTED} picks. The download has them all.` : "What is picked";
    const headings = this.columns.map(([heading]) => heading);
    fillTable("picked", rows.length > 0 ? caption : "Nothing is picked", headings, rows);
    say("uncovered", uncovered.length > 0 ? `Left uncovered: ${someOf(uncovered, 10)}.` : "");
  }
}
