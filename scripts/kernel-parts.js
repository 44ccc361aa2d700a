// Takes the operands that vary most out of a kernel's code. What is left repeats far more, and compresses a seventh better.

export const CODE = 0;
const [LOCALS, POINTERS, CALLS, BRANCHES] = [1, 2, 3, 4];
/** A local variable that is read just before this opcode is a pointer. */
export const LOAD = 0x28;

/** @type {(opcode: number) => number[]} */
function partsOfOperands(opcode) {
  const isAccess = opcode >= LOAD && opcode <= 0x3e;
  // Blocks, globals, whole constants and prefixes.
  const hasOne = [0x02, 0x03, 0x04, 0x23, 0x24, 0x41, 0x42, 0xfc, 0xfd].includes(opcode);
  if (opcode >= 0x20 && opcode <= 0x22) return [LOCALS];
  if (opcode === 0x10) return [CALLS];
  if (opcode === 0x0c || opcode === 0x0d) return [BRANCHES];
  return isAccess ? [CODE, CODE] : hasOne ? [CODE] : [];
}

/** For each opcode, the part that each of its operands goes to. */
export const OPERANDS = Array.from({ length: 256 }, (_, opcode) => partsOfOperands(opcode));

/**
 * A byte that only looks like an opcode costs some size, and does no harm.
 * @type {(binary: Uint8Array) => number[][]}
 */
export function inParts(binary) {
  /** @type {number[][]} */
  const parts = [[], [], [], [], []];
  for (let i = 0; i < binary.length;) {
    const opcode = binary[i++];
    parts[CODE].push(opcode);
    for (const usual of OPERANDS[opcode]) {
      let end = i + 1;
      while (binary[end - 1] >= 128) end++;
      parts[usual === LOCALS && binary[end] === LOAD ? POINTERS : usual].push(...binary.subarray(i, end));
      i = end;
    }
  }
  return parts;
}
