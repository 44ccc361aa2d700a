// The checked kernel: everything that ships, and probes of states and steps that the API does not show.

export * from "../../assembly/index";
export * from "./linear-probes";
export * from "./paper-probes";
export * from "./penalty-probes";
export * from "./reduction-probes";
export * from "./search-probes";
