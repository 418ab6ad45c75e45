import { SITE_LOCALE } from '../notation/locale';
import { evaluateInStages, type Definition, type Outcome } from './evaluate';
import type { Fields, Texts } from './form/field';
import { openingState, type Opening } from './form/opening';
import { readForm } from './form/read-form';
import type { Lead } from './report';

/** For the island's first renders, which take from the end: the example, then the reader's own case. */
const rehearsed: [key: string, outcome: Outcome][] = [];

function keyOf({ texts, locale }: Pick<Opening, 'texts' | 'locale'>): string {
  return JSON.stringify([texts, locale]);
}

export function takeRehearsed(form: Pick<Opening, 'texts' | 'locale'>): Outcome | undefined {
  const [key, outcome] = rehearsed.pop() ?? [];
  return key && key === keyOf(form) ? outcome : undefined;
}

function control(name: string): HTMLInputElement | null {
  return document.querySelector(`.calculator form [name="${name}"]`);
}

/** A link or a choice from a list can change what is asked. Typing over the example changes only a figure. */
function isTypedOver({ typed }: Opening): boolean {
  return !location.search && typed.length > 0 && typed.every((name) => control(name) instanceof HTMLInputElement);
}

function showInBuiltPage({ value }: Lead, { texts, typed, isExample }: Opening): Promise<unknown> {
  const [label, figure] = ['label', 'output'].map((tag) => document.querySelector(`.answer ${tag}`)?.firstChild);
  if (figure) figure.nodeValue = value;
  if (!isExample) {
    // The answer is for the region's own example, so the form must show that, and its name may be another.
    if (label) label.nodeValue = 'Answer';
    for (const [name, text] of Object.entries(texts)) {
      const shown = control(name);
      if (shown && !typed.includes(name)) shown.value = text;
    }
  }
  document.querySelector('.stand-in')?.remove();
  return new Promise(requestAnimationFrame);
}

function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/**
 * Code is slowest the first time that it runs, so the sums are done in short tasks before the one that hydrates. A
 * reader who has already typed gets their answer here.
 */
export async function rehearse<Declared extends Fields>(
  definition: Definition<Declared>,
  preset: Texts = {},
): Promise<void> {
  const { fields } = definition;
  async function work(asked: Texts, locale: string, onLead?: (lead: Lead) => Promise<unknown>): Promise<void> {
    const reading = readForm(fields, asked, locale);
    const stages = evaluateInStages(definition, reading, locale);
    let step = stages.next();
    if (!step.done) await onLead?.(step.value);
    for (; !step.done; step = stages.next()) await nextTask();
    rehearsed.push([keyOf({ ...reading, locale }), step.value]);
  }
  await nextTask();
  const opening = openingState(fields, preset, document.querySelector('.calculator form'));
  if (opening.typed.length || !opening.isExample)
    await work(
      opening.texts,
      opening.locale,
      isTypedOver(opening) ? (lead) => showInBuiltPage(lead, opening) : undefined,
    );
  await work(opening.presets, SITE_LOCALE);
}
