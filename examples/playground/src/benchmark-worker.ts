import { type Request, sample } from "../../../bench/kernels/sampler.ts";
import { inWords } from "./page.ts";

onmessage = ({ data }: MessageEvent<Request>): void =>
  void sample(data)
    .catch(inWords)
    .then((reply) => postMessage(reply));
