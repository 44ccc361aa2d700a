// The checked kernel: everything that ships, and probes that put a search in states that take minutes to reach.

export * from "../../assembly/index";
export * from "./penalty-probes";
