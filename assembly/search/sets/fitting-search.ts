import { Incumbent } from "../../base/answers/incumbent";
import { spend } from "../../base/runtime/clock";
import { randomBelow } from "../../base/runtime/random";
import { Ints, newReals, Reals, roomForInts } from "../../base/structures/flat";
import { Moves } from "../../base/tuning/settings";
import { Search } from "../../base/turns/search";
import { Domain } from "../../encodings/linear/domain";
import { programOf } from "../../encodings/linear/program";
import { SetSystem } from "../../encodings/sets/system";

const NONE = -1;

/**
 * Looks for any partition at all, whatever it costs, or proves that there is none. It branches on the element that has the
 * fewest holders left for the number of dead ends that it has caused (Boussemart, Hemery, Lecoutre and Sais, 2004).
 */
@final
export class FittingSearch extends Search {
  private readonly domain: Domain;
  private readonly blame: Reals;
  /** The place in the trail of each set that was chosen. */
  private readonly choices: Ints;
  private depth: i32 = 0;
  private holds: bool;
  private deadEnds: f64 = 0;
  private mostDeadEnds: f64 = Moves.FIRST_DEAD_ENDS;

  constructor(system: SetSystem, incumbent: Incumbent) {
    super(incumbent);
    const domain = new Domain(programOf(system));
    this.domain = domain;
    this.blame = newReals(system.elementCount).fill(1);
    this.choices = roomForInts(system.elementCount);
    this.holds = domain.propagate();
  }

  step(): void {
    const domain = this.domain;
    if ((this.finished = this.incumbent.found)) return;
    if (this.holds) return this.choose();
    if ((this.finished = this.depth == 0)) return this.incumbent.close();
    this.blame[domain.conflict] += 1;
    const startsAfresh = ++this.deadEnds >= this.mostDeadEnds;
    this.depth = startsAfresh ? 0 : this.depth - 1;
    const set = domain.trail.variableAt(this.choices[this.depth]);
    domain.undoTo(this.choices[this.depth]);
    this.holds = startsAfresh || domain.assume(set, 0);
    if (!startsAfresh) return;
    this.deadEnds = 0;
    this.mostDeadEnds *= Moves.GROWTH;
  }

  /** Takes a random holder of the hardest element. */
  private choose(): void {
    const domain = this.domain;
    const rows = domain.program.rows;
    const element = this.hardestElement();
    if (element == NONE) return this.incumbent.offer(domain.fates);
    let i = rows.start(element) - 1;
    for (let left = randomBelow(i32(domain.most[element])); left >= 0;) left -= i32(domain.isFree(rows.items[++i]));
    this.choices[this.depth++] = domain.depth;
    this.holds = domain.assume(rows.items[i], 1);
  }

  private hardestElement(): i32 {
    const domain = this.domain;
    let hardest = NONE;
    let lowest = Infinity;
    for (let element = 0; element < this.blame.length; element++) {
      const spareHolders = domain.most[element] - 1;
      if (domain.least[element] > 0 || spareHolders >= lowest * this.blame[element]) continue;
      hardest = element;
      lowest = spareHolders / this.blame[element];
    }
    spend(2 * this.blame.length);
    return hardest;
  }
}
