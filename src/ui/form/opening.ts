import { SITE_LOCALE, usableLocale } from '../../notation/locale';
import type { Fields, Texts } from './field';
import { withFollowers } from './followers';
import { textsFromLink } from './link';

export interface Opening {
  texts: Texts;
  locale: string;
  /** The texts as built. */
  presets: Texts;
  /** The fields that were changed before the script arrived. */
  typed: string[];
  /** But for those, the form is as it was built. */
  isExample: boolean;
}

/** Controls that differ from `expected`: typed before the script arrived, or put back by the browser. */
export function typedTexts(form: Element | null, expected: Texts): Texts {
  const controls = [...(form?.querySelectorAll<HTMLInputElement>('[name]') ?? [])];
  const changed = controls.filter(({ name, value }) => name in expected && value !== expected[name]);
  return Object.fromEntries(changed.map(({ name, value }) => [name, value]));
}

/** History keeps the texts as typed ("6 3/8"), where the address has only their values. */
function rememberedTexts(): Texts | undefined {
  return (history.state as { texts?: Texts } | null)?.texts;
}

/** In rising priority: the preset, the link, the history, and what stands in the controls. */
export function openingState(fields: Fields, preset: Texts, form: Element | null): Opening {
  const locale = usableLocale(navigator.language);
  const presets = textsFromLink(fields, preset, '', SITE_LOCALE);
  const typed = typedTexts(form, presets);
  const asked = { ...textsFromLink(fields, preset, location.search, locale), ...rememberedTexts() };
  const texts = withFollowers(fields, { texts: asked, locale }, typed, Object.keys(typed));
  const isExample =
    locale === SITE_LOCALE && Object.keys(texts).every((name) => name in typed || texts[name] === presets[name]);
  return { texts, locale, presets, typed: Object.keys(typed), isExample };
}
