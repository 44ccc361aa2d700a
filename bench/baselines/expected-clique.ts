/** ln x!, for any real x of 1 or more, by Stirling's series. */
function lnFactorial(x: number): number {
  return x * Math.log(x) - x + Math.log(2 * Math.PI * x) / 2 + 1 / (12 * x) - 1 / (360 * x ** 3);
}

/** Matula's estimate of the largest clique in G(n, p): the real k at which one clique of k vertices is expected. */
export function expectedClique(n: number, p: number): number {
  const lnCliques = (k: number): number =>
    lnFactorial(n) - lnFactorial(k) - lnFactorial(n - k) + ((k * (k - 1)) / 2) * Math.log(p);
  let [low, high] = [1, n - 1];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (lnCliques(middle) > 0) low = middle;
    else high = middle;
  }
  return low;
}
