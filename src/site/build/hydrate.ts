import { h, hydrate, type FunctionComponent } from 'preact';

type Island = FunctionComponent & { rehearse?: (props: object) => Promise<void> };

/** Stands in for Astro's Preact renderer, whose slots and signals no island uses. */
export default async function start(element: HTMLElement, Island: Island, props: object): Promise<void> {
  await Island.rehearse?.(props);
  element.querySelector('.stand-in')?.remove();
  hydrate(h(Island, props), element);
}
