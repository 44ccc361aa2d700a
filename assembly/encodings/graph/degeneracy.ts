import { pace } from "../../base/runtime/clock";
import { Ints, newInts } from "../../base/structures/flat";
import { Lists, occurrences, placesIn, roomForLists } from "../../base/structures/lists";

/** The vertices in the order in which peeling off one of least degree removes them (Batagelj and Zaveršnik). */
export function degeneracyOrder(neighbours: Lists): Ints {
  const size = neighbours.count;
  const degrees = newInts(size);
  for (let v = 0; v < size; v++) degrees[v] = neighbours.size(v);
  const byDegree = occurrences(degrees, neighbours.longest() + 1);
  const order = byDegree.items;
  const bucketStarts = byDegree.offsets;
  const places = placesIn(order, size);

  for (let place = 0; place < size; place++) {
    const v = order[place];
    for (let i = neighbours.start(v), end = neighbours.end(v); i < end; i++) {
      const u = neighbours.items[i];
      const degree = degrees[u];
      if (degree <= degrees[v]) continue;
      // Swap u to the front of its bucket, then hand that place to the bucket below.
      const front = bucketStarts[degree];
      const displaced = order[front];
      order[places[u]] = displaced;
      places[displaced] = places[u];
      order[front] = u;
      places[u] = front;
      bucketStarts[degree] = front + 1;
      degrees[u] = degree - 1;
    }
    pace(10 + 8 * neighbours.size(v));
  }
  return order;
}

/** Each vertex's neighbours that have a higher place than its own. */
export function laterNeighbours(neighbours: Lists, places: Ints): Lists {
  const later = roomForLists(neighbours.count, neighbours.entries / 2);
  for (let v = 0; v < neighbours.count; v++) {
    for (let i = neighbours.start(v), end = neighbours.end(v); i < end; i++) {
      if (places[neighbours.items[i]] > places[v]) later.append(neighbours.items[i]);
    }
    later.endList();
    pace(2 + 3 * neighbours.size(v));
  }
  return later;
}
