declare module "seedrandom/lib/alea.js" {
  import type { alea } from "seedrandom";
  const create: typeof alea;
  export default create;
}
