import type { ClientDirective } from 'astro';

/** `client:calculator` is `client:load` on the dev server. A built page starts its island from the head instead. */
const calculatorDirective: ClientDirective = async (load) => {
  const hydrate = await load();
  await hydrate();
};

export default calculatorDirective;
