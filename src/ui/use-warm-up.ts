import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** Less than a phone takes to raise its keyboard. */
const WARM_UP_MS = 200;
const MOST_RUNS = 8;

/** A browser speeds code up only after several runs, and a number is only a few keys. So run it as the form is entered. */
export function useWarmUp(form: RefObject<HTMLElement>, work: () => void): void {
  const latest = useRef(work);
  latest.current = work;
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function repeat(runs: number, until: number): void {
      timer = setTimeout(() => {
        latest.current();
        if (runs > 1 && performance.now() < until) repeat(runs - 1, until);
      });
    }
    form.current?.addEventListener('focusin', ({ timeStamp }) => repeat(MOST_RUNS, timeStamp + WARM_UP_MS), {
      once: true,
    });
    form.current?.addEventListener('input', () => clearTimeout(timer), { once: true });
  }, []);
}
