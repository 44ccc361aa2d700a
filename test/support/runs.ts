/** Draws of a seeded test: all of them under `npm run test:long`, which sets RUNS, and a quarter under `npm test`. */
export const runsOf = (all) => (process.env.RUNS ? all : Math.ceil(all / 4));
