interface NodeModules {
  timers: typeof import("node:timers");
  util: typeof import("node:util");
  worker_threads: typeof import("node:worker_threads");
}

/** One of Node's modules, from Node 20.16 on, without an import that a bundler for pages would trip on. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return (globalThis as { process?: Partial<NodeJS.Process> }).process?.getBuiltinModule?.(name);
}
