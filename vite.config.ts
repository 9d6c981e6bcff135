import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { LESSON_ELEMENT } from './src/core/teaching/handout/lessonElement.ts';

/** Has the browser refuse whatever lies outside the app. `own` is where its scripts and fonts are. */
const contentPolicy = (own: "'self'" | ''): Plugin => ({
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml(html) {
    const policy = [
      `default-src ${own} data: blob:`,
      `script-src ${own || "'unsafe-inline'"} blob:`,
      `worker-src ${own} data: blob:`,
      `style-src ${own} 'unsafe-inline'`,
      "base-uri 'none'",
      "form-action 'none'",
    ].join('; ');
    const tag = `<meta http-equiv="Content-Security-Policy" content="${policy.replaceAll('  ', ' ')}" />`;
    return html.replace(/<meta charset.*>/, `$&\n    ${tag}`);
  },
});

/** The Markdown library's build for browsers needs a document, which a worker lacks. */
const WITHOUT_DOM = {
  'decode-named-character-reference': createRequire(import.meta.url).resolve(
    'decode-named-character-reference',
  ),
};

/** The site, with a service worker that keeps all of it, and the single file once that is used. */
const site = (): ViteUserConfig => ({
  plugins: [
    react(),
    contentPolicy("'self'"),
    VitePWA({
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,woff2}'],
        globIgnores: ['staircase.html'],
        runtimeCaching: [{ urlPattern: /\/staircase\.html$/, handler: 'NetworkFirst' }],
        // A course platform may add a query to the address, which names no other file.
        ignoreURLParametersMatching: [/./],
        navigateFallback: null,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
  resolve: { alias: WITHOUT_DOM },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1200,
    // The first script is running already, and Firefox may report a preload of it as failed.
    modulePreload: {
      resolveDependencies: (_, files) => files.filter((file) => !file.startsWith('assets/index-')),
    },
  },
  worker: { format: 'es' },
});

const standAlone: Plugin = {
  name: 'stand-alone',
  enforce: 'post',
  transformIndexHtml: (html) =>
    html
      .replace(
        '</title>',
        `$&\n    <script type="application/json" id="${LESSON_ELEMENT}"></script>`,
      )
      .replace(
        /\.?\/icon\.svg/,
        `data:image/svg+xml,${encodeURIComponent(readFileSync('public/icon.svg', 'utf8'))}`,
      ),
  generateBundle: {
    order: 'post',
    handler: (_, bundle) => void (bundle['index.html'].fileName = 'staircase.html'),
  },
};

/** One HTML file beside the site. A page from file:// may load no other file, not even a worker. */
const singleFile = (): ViteUserConfig => ({
  plugins: [react(), contentPolicy(''), viteSingleFile(), standAlone],
  resolve: { alias: { ...WITHOUT_DOM, './spawn.ts': './spawnInline.ts' } },
  build: { outDir: 'dist/app', emptyOutDir: false, copyPublicDir: false },
  worker: { format: 'iife' },
});

const BENCH = { outDir: 'dist/bench', copyPublicDir: false };
const LIBRARY_AND_COMMAND = {
  outDir: 'dist/node',
  target: 'node20',
  copyPublicDir: false,
  rolldownOptions: {
    input: { index: 'src/core/index.ts', staircase: 'src/cli/main.ts' },
    output: { chunkFileNames: '[name].js' },
  },
};

/** An installed package has only its dependencies, so whatever else the command imports is bundled. */
const ONLY_DEPENDENCIES_OUTSIDE = {
  noExternal: true as const,
  external: Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies),
};

export default defineConfig(({ isSsrBuild, mode }) => ({
  base: './',
  test: {
    include: ['{src,checks}/**/*.test.ts'],
    testTimeout: 120_000,
    maxWorkers: 2,
    isolate: false,
  },
  ...(isSsrBuild
    ? mode === 'bench'
      ? { build: BENCH }
      : { build: LIBRARY_AND_COMMAND, ssr: ONLY_DEPENDENCIES_OUTSIDE }
    : mode === 'single-file'
      ? singleFile()
      : site()),
}));
