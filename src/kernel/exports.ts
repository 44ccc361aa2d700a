/** A place in the kernel's memory. WebAssembly returns it signed. */
export type Address = number;
/** WebAssembly's boolean. */
export type Flag = 0 | 1;

/** What assembly/index.ts exports, and what Asyncify adds. */
export interface KernelExports {
  readonly memory: WebAssembly.Memory;
  reset(): Address;
  seedRandom(a: number, b: number, c: number, d: number): void;
  newBytes(length: number): Address;
  roomForInts(length: number): Address;
  newReals(length: number): Address;
  rebase(labels: Address, start: number, end: number, base: number, count: number): void;
  graphJob(kind: number, weights: Address, ends: Address): Address;
  dominatingJob(weights: Address, ends: Address, isDirected: boolean): Address;
  setsJob(rule: number, weights: Address, offsets: Address, members: Address, elementCount: number): Address;
  hittingJob(weights: Address, offsets: Address, members: Address): Address;
  networkJob(biases: Address, ends: Address, strengths: Address): Address;
  clausesJob(weights: Address, sense: number, literals: Address): Address;
  newRows(offsets: Address, columns: Address, coefficients: Address, lower: Address, upper: Address): Address;
  linearJob(weights: Address, sense: number, rows: Address): Address;
  newElements(demands: Address, capacities: Address, penalties: Address, values: Address, spare: number): Address;
  limitedSetsJob(plain: Address, limits: Address, elements: Address, polish: number): Address;
  limitedGraphJob(kind: number, costs: Address, ends: Address, limits: Address): Address;
  start(
    job: Address,
    fates: Address,
    initial: Address,
    method: number,
    parameters: Address,
    persistent: boolean,
    polish: boolean,
  ): void;
  allow(ticks: number): void;
  run(job: Address): void;
  work(): number;
  swaps(): number;
  bestCost(job: Address): number;
  bound(job: Address): number;
  isClosed(job: Address): Flag;
  doubt(job: Address): number;
  best(job: Address, polish: boolean): Address;
  newOutbox(job: Address, fates: Address): Address;
  list(job: Address, isPolished: boolean, outbox: Address): void;
  isPrepared(job: Address): Flag;
  object(job: Address, outbox: Address): void;
  outboxState(outbox: Address): Address;
  outboxItems(outbox: Address): Address;
  collect(outbox: Address, mostCost: number): number;

  openLedger(switchedOff: Address): void;
  accounts(): Address;

  joinTeam(place: number, count: number): void;
  sharedStage(): number;
  sharedCost(): number;
  sharedState(): Address;
  sharedSize(): number;
  receive(cost: number): Address;
  networkOf(biases: Address, ends: Address, strengths: Address): Address;
  linkedNetwork(offsets: Address, units: Address, strengths: Address, biases: Address): Address;
  coarseNetwork(network: Address, on: Address, groupOf: Address, groupCount: number): Address;
  runTrials(network: Address, on: Address, temperature: number, trials: number, isSigmoid: boolean): Address;
  descendFrom(network: Address, on: Address): Address;
  linkOffsets(network: Address): Address;
  linkUnits(network: Address): Address;
  linkStrengths(network: Address): Address;
  networkBiases(network: Address): Address;
  asyncify_start_unwind(record: Address): void;
  asyncify_stop_unwind(): void;
  asyncify_start_rewind(record: Address): void;
  asyncify_stop_rewind(): void;
}
