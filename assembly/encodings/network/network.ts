import { arenaMark, arenaRelease } from "../../base/runtime/arena";
import { pace } from "../../base/runtime/clock";
import { Bytes, Ints, Reals, zeroedInPages } from "../../base/structures/flat";
import { Lists, occurrences } from "../../base/structures/lists";
import { Matrix } from "../../base/structures/matrix";
import { Sum } from "../../base/structures/sum";

/** The quadratic encoding: binary units y with the energy E = −½ ΣΣ w_ij y_i y_j − Σ θ_i y_i, minimised. */
@final
export class Network {
  constructor(
    /** Each unit's neighbours, once each, and never itself. */
    readonly links: Lists,
    /** w_ij for each item of `links`. */
    readonly strengths: Reals,
    /** θ_i. */
    readonly biases: Reals,
  ) {}

  @inline
  get size(): i32 {
    return this.biases.length;
  }

  /** θ_i + Σ w_ij y_j: what the energy falls by when the unit goes from off to on. */
  fieldAt(unit: i32, on: Bytes): f64 {
    const links = this.links;
    let field = this.biases[unit];
    for (let i = links.start(unit), end = links.end(unit); i < end; i++) {
      field += this.strengths[i] * f64(on[links.items[i]]);
    }
    return field;
  }

  energy(on: Bytes): f64 {
    const energy = new Sum();
    for (let unit = 0; unit < this.size; unit++) {
      if (on[unit]) energy.add(-(this.fieldAt(unit, on) + this.biases[unit]) / 2);
      pace(2 + this.links.size(unit));
    }
    return energy.value;
  }
}

/** Writes a network's links a unit at a time, and adds up those that repeat. */
@final
export class LinkWriter {
  private readonly links: Matrix;
  /** Where each unit was last written in `links`. */
  private readonly places: Ints;
  /** Where the present unit's links start. */
  private start: i32 = 0;

  constructor(size: i32, room: i32) {
    this.links = new Matrix(size, room);
    this.places = zeroedInPages<i32>(size).fill(-1);
  }

  @inline
  add(neighbour: i32, strength: f64): void {
    const place = this.places[neighbour];
    if (place >= this.start) {
      this.links.values[place] += strength;
    } else {
      this.places[neighbour] = this.links.entries;
      this.links.push(neighbour, strength);
    }
  }

  endUnit(): void {
    this.links.endList();
    this.start = this.links.entries;
  }

  finish(biases: Reals): Network {
    return new Network(this.links, this.links.values.truncate(this.start), biases);
  }
}

/** From pairs of different units and a strength for each pair. */
export function networkOf(biases: Reals, ends: Ints, strengths: Reals): Network {
  const writer = new LinkWriter(biases.length, ends.length);
  const mark = arenaMark();
  const endsAt = occurrences(ends, biases.length);
  for (let unit = 0; unit < biases.length; unit++) {
    for (let i = endsAt.start(unit), last = endsAt.end(unit); i < last; i++) {
      const end = endsAt.items[i];
      writer.add(ends[end ^ 1], strengths[end >> 1]);
    }
    writer.endUnit();
    pace(4 + 8 * endsAt.size(unit));
  }
  arenaRelease(mark);
  return writer.finish(biases);
}
