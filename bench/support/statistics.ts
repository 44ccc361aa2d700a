/** The middle value; of an even number, the higher of the two, so that it is a value that occurred. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => (a === b ? 0 : a - b))[values.length >> 1];
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}
