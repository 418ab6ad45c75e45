/**
 * Runs at the end of the page, before its first layout. On a slow connection the calculator's scripts are still on their
 * way, and laying out the whole article would keep them waiting. What is below the first screen follows once they have run.
 */
export function holdArticle(): void {
  const SLOW_MS = 150;
  const LONGEST_WAIT_MS = 1000;
  const PARTS_AT_ONCE = 6;
  const start = performance.now();
  const visit = performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
  // Any other visit may open part of the way down.
  if (!visit || visit.type !== 'navigate' || visit.name.includes('#')) return;
  // A quick phone parses the last byte before it notes the response's end.
  const waited = (visit.responseEnd || start) - visit.requestStart;
  if (waited < SLOW_MS || performance.getEntriesByType('paint').length) return;

  const held = [...document.querySelectorAll<HTMLElement>('.panel ~ *, astro-island ~ *, .related, footer')];
  function release(count: number): void {
    for (const part of held.splice(0, count)) part.style.display = '';
  }
  function onFrame(): void {
    while (held.length && document.body.offsetHeight < innerHeight) release(PARTS_AT_ONCE);
    if (document.querySelector('[data-live]') || performance.now() > start + LONGEST_WAIT_MS) release(PARTS_AT_ONCE);
    if (held.length) setTimeout(() => requestAnimationFrame(onFrame), 30);
  }
  for (const part of held) part.style.display = 'none';
  for (const type of ['scroll', 'click', 'beforeprint']) addEventListener(type, () => release(held.length), true);
  requestAnimationFrame(onFrame);
}
