import { writeProblem } from "../../src/formats/write/index.ts";
import { modelOf } from "./meaning.ts";

/** The problem's file in a format that is text. */
export const written = (problem, format) => [...writeProblem(modelOf(problem), format)].join("");
