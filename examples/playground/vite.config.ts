import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const built = (name: string): string => fileURLToPath(new URL(`../../dist/browser/${name}.js`, import.meta.url));

export default defineConfig({
  base: "./",
  // In your own project, these come from node_modules.
  resolve: {
    alias: { "coverpack/bench": built("bench"), "coverpack/generate": built("generate"), coverpack: built("index") },
  },
  build: { outDir: "../../build/playground", emptyOutDir: true, chunkSizeWarningLimit: 1200 },
});
