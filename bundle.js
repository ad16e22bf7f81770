// Bundles the command line. Node spends longer finding and linking some 400 modules than roads
// spends building every test. Each command's lazy imports stay separate chunks.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist/bin', { recursive: true, force: true });
await build({
  entryPoints: {
    roads: 'app/cli/main.ts',
    worker: 'jury/worker.ts',
    'draw-pdf': 'engine/formats/import/draw-pdf.ts',
  },
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  // The first two load files of their own. The others are large, and only an import needs them.
  external: ['tinypool', '@hyzyla/pdfium', '@unified-latex/*', 'pngjs'],
  // Dependencies written as CommonJS still require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  logLevel: 'warning',
});
