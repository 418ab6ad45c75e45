import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { evaluate, evaluateInStages, finish, type Definition, type Outcome } from './evaluate';
import type { Fields } from './form/field';
import { readForm } from './form/read-form';
import type { Form } from './form/use-form';
import { takeRehearsed } from './rehearse';
import type { Lead, Staged } from './report';
import { useWarmUp } from './use-warm-up';

export interface Shown {
  outcome: Outcome;
  /** For the one frame after a key. The outcome is then still the last key's. */
  lead?: Lead;
}

let isKeyDown = false;

function noteKey({ type, target }: Event): void {
  isKeyDown = type === 'keydown' && target instanceof HTMLInputElement;
}

if (!import.meta.env.SSR) for (const type of ['keydown', 'keyup']) addEventListener(type, noteKey, true);

/** Works until there is something new to show. */
function firstNews(stages: Staged<Outcome>, last: Outcome): Shown {
  const { done, value: next } = stages.next();
  if (done) return { outcome: next };
  const { answer, sentence } = last.report ?? {};
  if (next.value !== answer?.value) return { outcome: last, lead: { value: next.value } };
  return next.sentence && next.sentence !== sentence ? { outcome: last, lead: next } : firstNews(stages, last);
}

/** A key's answer is painted before the rest is worked out and laid out. Any other change is shown whole. */
export function useOutcome<Declared extends Fields>(definition: Definition<Declared>, form: Form): Shown {
  const last = useRef<Outcome>();
  const [, redraw] = useState<Shown>();
  const work = useMemo(() => {
    const stages = evaluateInStages(definition, form, form.locale);
    const shown =
      isKeyDown && last.current?.report
        ? firstNews(stages, last.current)
        : { outcome: takeRehearsed(form) ?? finish(stages) };
    return { stages, shown };
  }, [form.values]);
  useEffect(() => work.shown.lead && redraw((work.shown = { outcome: finish(work.stages) })), [work]);
  useWarmUp(form.element, () =>
    evaluate(definition, readForm(definition.fields, form.texts, form.locale), form.locale),
  );
  last.current = work.shown.outcome;
  return work.shown;
}
