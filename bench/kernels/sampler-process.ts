import { type Request, sample } from "./sampler.ts";

process.on("message", (request: Request) => void sample(request).then((samples) => process.send?.(samples)));
