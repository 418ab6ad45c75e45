// Prints Markdown tables for docs/benchmarks.md. Name parts to run only those: npm run bench -- xirr typing
import { cpus } from 'node:os';
import { chromium } from 'playwright';
import { CHROMIUM_FLAGS, ensureChromium } from '../../scripts/chromium.js';
import { serve } from '../../scripts/start-server.js';
import { firstLoad } from './first-load.js';
import { imports } from './imports.js';
import { lighthouse, weight } from './pages.js';
import { typing } from './typing.js';
import { xirr } from './xirr.js';

const PARTS = { weight, load: firstLoad, lighthouse, typing, imports, xirr };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}`);

const server = await serve();
const browser = await chromium.launch({ executablePath: ensureChromium(), args: CHROMIUM_FLAGS });
try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${browser.version()}`);
  const newPage = (locale = 'en-US') =>
    browser.newPage({ baseURL: server.url, locale, viewport: { width: 390, height: 800 } });
  for (const name of wanted) {
    const rows = await PARTS[name]({ browser, newPage, url: server.url });
    const headings = Object.keys(rows[0]);
    console.log(`\n## ${name}\n`);
    for (const cells of [headings, headings.map(() => '---'), ...rows.map(Object.values)])
      console.log(`| ${cells.join(' | ')} |`);
  }
} finally {
  await browser.close();
  server.stop();
}
