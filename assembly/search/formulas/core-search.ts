import { Incumbent } from "../../base/answers/incumbent";
import { literalOf } from "../../base/answers/literals";
import { pace } from "../../base/runtime/clock";
import { Search } from "../../base/turns/search";
import { Faults } from "../../proof/clause-learning/faults";
import { Learner, Progress } from "../../proof/clause-learning/learner";
import { Formula } from "./formula";

/** Room for the variables of counters, for each group and besides. */
const COUNTING_ROOM = 12;
const LEAST_ROOM = 2000;

/** Proves how many groups can have no set left out, by clause learning, and ends with a cover that has no more. */
@final
export class CoreSearch extends Search {
  private readonly learner: Learner;
  private readonly faults: Faults;

  constructor(
    private readonly formula: Formula,
    incumbent: Incumbent,
  ) {
    super(incumbent);
    const clauses = formula.clauses;
    const setCount = formula.system.setCount;
    const groupCount = formula.groups.count;
    const learner = new Learner(setCount + (1 + COUNTING_ROOM) * groupCount + LEAST_ROOM);
    this.learner = learner;
    this.faults = new Faults(learner);
    incumbent.raiseBound(formula.costWith(0));
    for (let set = 0; set < setCount; set++) learner.phases[learner.newVariable()] = incumbent.chosen[set];
    for (let clause = 0; clause < clauses.count; clause++) {
      for (let i = clauses.start(clause); i < clauses.end(clause); i++) learner.push(clauses.items[i]);
      if (clause < groupCount) {
        const fault = learner.newVariable();
        learner.isAssumed[fault] = 1;
        learner.push(literalOf(fault, 1));
      }
      learner.endClause();
      pace(10 + 6 * clauses.size(clause));
    }
  }

  step(): void {
    const learner = this.learner;
    const progress = learner.step();
    this.finished = learner.isFull;
    if (progress == Progress.Refuted) {
      this.finished = !this.faults.relax();
      this.incumbent.raiseBound(this.formula.costWith(this.faults.proved));
    } else if (progress == Progress.Satisfied) {
      learner.undoTo(-1);
      this.formula.offer(learner.phases, this.incumbent);
      this.finished = true;
    }
  }
}
