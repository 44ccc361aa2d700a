import { now, pace, spend } from "../../base/runtime/clock";
import { Ints, newInts, roomForInts } from "../../base/structures/flat";
import { Heap } from "../../base/structures/heap";
import { Lists, occurrences } from "../../base/structures/lists";
import { Reducing } from "../../base/tuning/settings";

const UNGROUPED = -1;

/**
 * Two sets are partners if they are the only holders of an element. This splits the sets into few groups of mutual
 * partners, so a cover can leave out at most one of each. The group that has the fewest partners outside it goes first.
 */
@final
export class Grouping {
  /** Each set's group. */
  readonly owners: Ints;
  count: i32 = 0;
  private readonly partners: Lists;
  /** For each set, how many members of the growing group it is a partner of. */
  private readonly links: Ints;
  private readonly group: Ints;

  constructor(partners: Lists) {
    this.partners = partners;
    this.owners = newInts(partners.count).fill(UNGROUPED);
    this.links = newInts(partners.count);
    this.group = roomForInts(partners.count);
  }

  run(): Lists {
    const partners = this.partners;
    const owners = this.owners;
    const deadline = now() + Reducing.GROUPS_BASE_TICKS + Reducing.PASS_TICKS_PER_ENTRY * partners.entries;
    const queue = new Heap(partners.count);
    /** Each set's partners outside its group, or fewer. */
    const outsiders = newInts(partners.count);
    for (let set = 0; set < partners.count; set++) queue.push(set, 0);
    while (queue.size > 0) {
      const set = queue.pop();
      if (owners[set] != UNGROUPED) continue;
      const starts = now() < deadline ? Reducing.MOST_STARTS : 0;
      let open = 0;
      let best = -1;
      let largest = 1;
      for (let i = partners.start(set); i < partners.end(set); i++) {
        if (owners[partners.items[i]] != UNGROUPED || ++open > starts) continue;
        const size = this.grow(set, partners.items[i]);
        if (size > largest) best = partners.items[i];
        largest = max(largest, size);
      }
      pace(10 + partners.size(set));
      if (!queue.isDue((outsiders[set] = open + 1 - largest))) {
        queue.push(set, outsiders[set]);
        continue;
      }
      for (let k = this.grow(set, best) - 1; k >= 0; k--) {
        const member = this.group[k];
        owners[member] = this.count;
        for (let i = partners.start(member); i < partners.end(member); i++)
          if (owners[partners.items[i]] == UNGROUPED)
            queue.push(partners.items[i], (outsiders[partners.items[i]] -= 1));
      }
      this.count++;
    }
    return occurrences(owners, this.count);
  }

  /** Writes a group that has the set and, unless it is -1, this partner. Returns its size. */
  private grow(set: i32, partner: i32): i32 {
    const partners = this.partners;
    let size = 0;
    for (let joining = set, i = partners.start(set); joining >= 0;) {
      this.group[size++] = joining;
      this.link(joining, 1);
      joining = size == 1 ? partner : -1;
      for (; joining < 0 && i < partners.end(set); i++) {
        const other = partners.items[i];
        if (this.links[other] == size && this.owners[other] == UNGROUPED) joining = other;
      }
    }
    for (let k = 0; k < size; k++) this.link(this.group[k], -1);
    return size;
  }

  private link(member: i32, change: i32): void {
    const partners = this.partners;
    for (let i = partners.start(member); i < partners.end(member); i++) this.links[partners.items[i]] += change;
    spend(4 + partners.size(member));
  }
}
