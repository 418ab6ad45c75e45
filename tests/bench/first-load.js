import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serve } from '../../scripts/start-server.js';
import { median } from './statistics.js';

const VISITS = [['/'], ['/loan/'], ['/mortgage/'], ['/guide/'], ['/loan/', 'en-GB'], ['/loan/', 'de-DE']];
const RUNS = 7;
const SLOW_PHONE = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const LONG_TASK_MS = 50;

const built = (path) => readFileSync(new URL(`../../dist${path}`, import.meta.url));

/** A field, an answer, and one script that weighs as much as a page's own and does next to nothing. */
function writeFloor(folder, route) {
  const scripts = [...String(built(`${route}index.html`)).matchAll(/modulepreload" href="(.*?)"/g)];
  const bytes = scripts.reduce((total, [, path]) => total + gzipSync(built(path)).length, 0);
  const echo = `const input = document.querySelector('input');
    (input.oninput = () => (document.querySelector('output').value = input.value))();`;
  writeFileSync(join(folder, 'floor.js'), `${echo}//${randomBytes(bytes).toString('base64')}`);
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><script type="module" src="floor.js"></script><meta name="viewport" content="width=device-width">
    <input name="rate" value="6"><p class="answer">Rate <output>6</output></p>`,
  );
}

/** Runs in the page. Types a digit as soon as there is a field, and notes the frame that shows another answer. */
function watchLoad() {
  const seen = (window.seen = { paint: [], 'largest-contentful-paint': [], 'layout-shift': [], longtask: [] });
  for (const type of Object.keys(seen))
    new PerformanceObserver((list) => seen[type].push(...list.getEntries().map((entry) => entry.toJSON()))).observe({
      type,
      buffered: true,
    });
  let preset;
  (function watch() {
    const answer = document.querySelector('.answer output')?.textContent;
    if (answer && !preset) {
      preset = answer;
      document.querySelector('input[name=rate]').value = '9';
    }
    if (answer === preset || !answer) requestAnimationFrame(watch);
    else setTimeout(() => (seen.answered = performance.now()));
  })();
}

async function load(newPage, url, locale) {
  const page = await newPage(locale);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', SLOW_PHONE);
  await page.addInitScript(watchLoad);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.goto(url, { waitUntil: 'commit' });
  // Asking the page anything sooner would add to its work.
  await new Promise((resolve) => setTimeout(resolve, 2500));
  await page.waitForFunction(() => window.seen.answered);
  const seen = await page.evaluate(() => window.seen);
  await page.close();
  const first = seen.paint.find(({ name }) => name === 'first-contentful-paint').startTime;
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  return {
    answered: seen.answered,
    first,
    largest: seen['largest-contentful-paint'].at(-1).startTime,
    shift: sum(seen['layout-shift'].map(({ value }) => value)),
    blocked: sum(
      seen.longtask.filter(({ startTime }) => startTime >= first).map(({ duration }) => duration - LONG_TASK_MS),
    ),
  };
}

export async function firstLoad({ newPage }) {
  const folder = mkdtempSync(join(tmpdir(), 'floor-'));
  writeFloor(folder, '/');
  const bare = await serve(['--dir', folder]);
  const rows = [];
  try {
    for (const [route, locale] of VISITS) {
      writeFloor(folder, route);
      const [ours, floors] = [[], []];
      while (ours.length < RUNS) {
        floors.push(await load(newPage, bare.url, locale));
        ours.push(await load(newPage, route, locale));
      }
      const middle = (name, runs = ours) => median(runs.map((run) => run[name]));
      rows.push({
        Page: locale ? `${route} in ${locale}` : route,
        'Answers (ms)': Math.round(middle('answered')),
        'Floor (ms)': Math.round(middle('answered', floors)),
        Ratio: (middle('answered') / middle('answered', floors)).toFixed(2),
        'First paint (ms)': Math.round(middle('first')),
        'Largest paint (ms)': Math.round(middle('largest')),
        'Layout shift': Number(middle('shift').toFixed(4)),
        'Blocked (ms)': Math.round(middle('blocked')),
      });
    }
  } finally {
    bare.stop();
    rmSync(folder, { recursive: true });
  }
  return rows;
}
