import seedrandom from "seedrandom/lib/alea.js";
import { PICKED } from "../pictures/charts.ts";
import { drawing, type Shape } from "../pictures/drawing.ts";
import type { Scene } from "../scene.ts";

const AIRPORTS = ["A", "B", "C", "D"];
const [FLIGHTS, FIRST_HOUR, HOURS, LONGEST_DUTY] = [90, 6, 17, 10];

interface Flight {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly start: number;
  readonly end: number;
}

/** The duty, and every longer one that starts with it. */
function dutiesFrom(duty: Flight[], flights: readonly Flight[]): Flight[][] {
  const last = duty[duty.length - 1];
  const next = flights.filter(
    ({ from, start, end }) =>
      from === last.to && start >= last.end + 0.5 && start <= last.end + 2 && end - duty[0].start <= LONGEST_DUTY,
  );
  return [duty, ...next.flatMap((flight) => dutiesFrom([...duty, flight], flights))];
}

/** In hours: a call-out, the time on duty, and a hotel for a crew that ends away from home. */
function costOf(duty: readonly Flight[]): number {
  const last = duty[duty.length - 1];
  return 6 + last.end - duty[0].start + (last.to === duty[0].from ? 0 : 3);
}

export function crewRoster(): Scene {
  const random = seedrandom("crews");
  const below = (count: number): number => Math.floor(random() * count);
  const flights = Array.from({ length: FLIGHTS }, (_, i): Flight => {
    const [from, start] = [below(4), FIRST_HOUR + below(4 * (HOURS - 2)) / 4];
    return {
      id: `F${i + 1}`,
      from: AIRPORTS[from],
      to: AIRPORTS[(from + 1 + below(3)) % 4],
      start,
      end: start + 1 + below(4) / 4,
    };
  }).sort((a, b) => a.start - b.start);
  const duties = new Map(
    flights
      .flatMap((flight) => dutiesFrom([flight], flights))
      .map((duty) => [duty.map(({ id }) => id).join("+"), duty]),
  );
  const bar = ({ from, to, start, end }: Flight, y: number): Shape => ({
    // An hour's label stands in the middle of its unit.
    x: start - FIRST_HOUR + 0.5,
    y: y + 0.08,
    width: end - start,
    height: 0.84,
    fill: PICKED,
    text: `${from}→${to}`,
  });
  return {
    title: "A crew roster",
    story: `Each row is one crew's day. Of ${duties.size.toLocaleString("en")} legal duties, pick those that fly each of ${FLIGHTS} flights exactly once, in the fewest paid hours: a set partitioning.`,
    measure: "paid hours",
    problem: {
      type: "set-partitioning",
      sets: new Map(Array.from(duties, ([name, duty]) => [name, duty.map(({ id }) => id)])),
      weights: new Map(Array.from(duties, ([name, duty]) => [name, costOf(duty)])),
    },
    picture: {
      legend: [[PICKED, "a flight, with the airports that it joins"]],
      height: 560,
      leastWidth: 680,
      draw: (picked) =>
        drawing(
          { name: "time of day", labels: Array.from({ length: HOURS + 1 }, (_, i) => `${FIRST_HOUR + i}:00`) },
          { name: "crew", labels: Array.from(picked, (_, row) => String(row + 1)) },
          [...picked].flatMap((name, row) => (duties.get(String(name)) ?? []).map((flight) => bar(flight, row))),
        ),
    },
  };
}
