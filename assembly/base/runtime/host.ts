// What the kernel asks of JavaScript. See src/kernel/instantiate.ts for the other side.

/** Suspends the whole call stack until the next slice (Asyncify; see scripts/compile-kernel.js). */
export declare function pause(): void;

/** Throws in JavaScript: the memory could not grow to `bytes`. */
export declare function outOfMemory(bytes: f64): void;

/** Throws in JavaScript: the method would need a network of this size. */
export declare function networkTooLarge(units: f64, connections: f64, limit: f64): void;
