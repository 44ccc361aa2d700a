/** The value with this share of the others below it. It is one that occurred. */
export function quantile(values: readonly number[], share: number): number {
  return [...values].sort((a, b) => (a === b ? 0 : a - b))[Math.floor(share * values.length)];
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}
