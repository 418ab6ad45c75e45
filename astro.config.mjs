import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { browserTargets } from './src/site/build/browser-targets.ts';
import { finishPages } from './src/site/build/finish-pages.ts';
import { formulaStyles } from './src/site/build/formula-styles.ts';
import { islandBundles } from './src/site/build/island-bundles.ts';
import { mathPlugin } from './src/site/build/math-plugin.ts';
import { revisedAt } from './src/site/build/revision-dates.ts';
import { searchIndex } from './src/site/build/search-index.ts';
import { csp, hostHeaders } from './src/site/build/security.ts';
import { siteAddress, warnWithoutAddress } from './src/site/build/site-address.ts';

const calculatorDirective = {
  name: 'calculator-directive',
  hooks: {
    'astro:config:setup': ({ addClientDirective }) =>
      addClientDirective({ name: 'calculator', entrypoint: './src/site/build/calculator-directive.ts' }),
  },
};

const address = siteAddress(process.env);

export default defineConfig({
  ...address,
  trailingSlash: 'always',
  // Each page carries its own components' styles, so its first paint waits for nothing but the HTML.
  build: { inlineStylesheets: 'always' },
  devToolbar: { enabled: false },
  integrations: [
    mdx(),
    preact({ exclude: [/\?island=/, /node_modules/] }),
    sitemap({ serialize: (item) => ({ ...item, lastmod: revisedAt(item.url, address.base) }) }),
    formulaStyles(),
    finishPages(),
    searchIndex(),
    hostHeaders(),
    calculatorDirective,
    warnWithoutAddress(process.env),
  ],
  security: { csp },
  markdown: {
    syntaxHighlight: false,
    // With single dollars on, two prices in a paragraph would become a formula.
    processor: satteri({ features: { math: { singleDollarTextMath: false } }, mdastPlugins: [mathPlugin] }),
  },
  vite: {
    // A font inlined as a data: URL would weigh on every page, and break the content security policy.
    build: { assetsInlineLimit: 0 },
    // Its "browser" entry is CommonJS, which costs a wrapper.
    resolve: { alias: [{ find: /^decimal\.js-light$/, replacement: 'decimal.js-light/decimal.mjs' }] },
    plugins: [islandBundles(), browserTargets()],
    environments: {
      client: {
        build: {
          modulePreload: false,
          rolldownOptions: {
            output: {
              // Nearly all of an island runs at once, so Chrome should compile it while it downloads.
              postBanner: ({ isEntry, name }) => (isEntry || name === 'preact' ? '//# allFunctionsCalledOnLoad' : ''),
              codeSplitting: {
                groups: [{ name: 'preact', test: /node_modules\/(preact|decimal)|oxc-project|preload-helper/ }],
              },
            },
          },
        },
      },
    },
  },
});
