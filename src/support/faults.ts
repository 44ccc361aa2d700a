// An error as plain data, on its way from another thread or machine.

import { CoverpackError, type ErrorCode, type ErrorPlace } from "./errors.ts";

export interface Fault extends ErrorPlace {
  readonly code: ErrorCode;
  readonly message: string;
}

export function asCoverpackError(cause: unknown): CoverpackError {
  return cause instanceof CoverpackError ? cause : new CoverpackError("internal", String(cause), { cause });
}

export function faultOf(error: unknown): Fault {
  const { code, message, label } = asCoverpackError(error);
  return label === undefined ? { code, message } : { code, message, label };
}

export function errorOf({ code, message, label }: Fault): CoverpackError {
  return new CoverpackError(code, message, { label });
}
