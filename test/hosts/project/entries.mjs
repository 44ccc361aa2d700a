export * as core from "coverpack";
export * as generate from "coverpack/generate";
export * as network from "coverpack/network";
export * as pool from "coverpack/pool";
