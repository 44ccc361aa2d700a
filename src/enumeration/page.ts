import { type Answer, compare, rankWithin } from "./answers.ts";

/** A page keeps up to twice as much between two sorts. */
const MOST_ANSWERS = 1 << 16;
const MOST_PICKS = 1 << 22;

/** The best answers of one pass over them all, as many as fit. */
export class Page {
  /** Some have been left out for want of room. */
  isCut = false;
  /** No answer of a higher rank can be on it. */
  worstRank = Infinity;
  bestRank = Infinity;
  private answers: Answer[] = [];
  private room: number;

  /** It takes only answers that come after `last`, and are `within` so much of its best. */
  constructor(
    wanted: number,
    private readonly within: number,
    private readonly last?: Answer,
  ) {
    this.room = Math.min(wanted, MOST_ANSWERS);
  }

  limitTo(rank: number): void {
    this.worstRank = Math.min(this.worstRank, rank);
  }

  add(answer: Answer): void {
    if (answer.rank > this.worstRank || (this.last && compare(answer, this.last) <= 0)) return;
    if (this.isCut && compare(answer, this.answers[this.room - 1]) > 0) return;
    if (!this.isCut)
      this.room = Math.min(this.room, Math.ceil(MOST_PICKS / (answer.picks.length + answer.uncovered.length + 1)));
    this.bestRank = Math.min(this.bestRank, answer.rank);
    this.limitTo(rankWithin(answer.rank, this.within));
    // A copy, which does not keep the slice's other answers alive.
    if (this.answers.push({ ...answer, picks: answer.picks.slice() }) < 2 * this.room) return;
    this.answers = this.sorted().slice(0, this.room);
    this.isCut = this.answers.length === this.room;
    if (this.isCut) this.limitTo(this.answers[this.room - 1].rank);
  }

  /** Best first, with none missing between them. */
  sorted(): Answer[] {
    return this.answers.filter(({ rank }) => rank <= this.worstRank).sort(compare);
  }
}
