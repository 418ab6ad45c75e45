export type DecimalMark = '.' | ',';

/** Pages are built in this locale, and links are written in it. */
export const SITE_LOCALE = 'en-US';

/** Locales that start without Intl, each with its own currency, that one's sign, and the sign abroad if it differs. */
export const ENGLISH_LOCALES = new Map<string, string[]>([
  [SITE_LOCALE, ['USD', '$']],
  ['en-GB', ['GBP', '£']],
  ['en-IE', ['EUR', '€']],
  ['en-IN', ['INR', '₹']],
  ['en-AU', ['AUD', '$', 'A$']],
  ['en-CA', ['CAD', '$', 'CA$']],
  ['en-NZ', ['NZD', '$', 'NZ$']],
]);

export interface NumberStyle extends Pick<
  Intl.NumberFormatOptions,
  'style' | 'currency' | 'minimumFractionDigits' | 'maximumFractionDigits' | 'maximumSignificantDigits'
> {
  unit?: 'percent';
}

const formats = new Map<string, Intl.NumberFormat>();

/** Building an Intl formatter costs far more than using one, so each is kept. */
export function numberFormat(locale: string, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  let format = formats.get(key);
  if (!format) {
    // Latin digits, to match the articles around them.
    format = new Intl.NumberFormat(locale, { ...options, numberingSystem: 'latn' });
    formats.set(key, format);
  }
  return format;
}

/**
 * What `numberFormat` would write. Intl takes a slow phone a tenth of a second to start, so a number in an English
 * locale that needs no rounding is written without it.
 */
export function writeNumber(value: number, locale: string, options: NumberStyle = {}): string {
  const {
    currency,
    unit,
    minimumFractionDigits: least = 0,
    maximumFractionDigits: most = 3,
    maximumSignificantDigits: digits,
  } = options;
  const [, sign, whole, fraction = ''] = /^(-?)(\d+)\.?(\d*)$/.exec(String(value)) ?? [];
  const [own, ownSign] = ENGLISH_LOCALES.get(locale) ?? [];
  if (
    !own ||
    !whole ||
    fraction.length > (digits ? digits - whole.length : most) ||
    (currency && (currency !== own || least !== most))
  )
    return numberFormat(locale, options).format(value);
  const decimals = fraction.padEnd(least, '0');
  const grouped = whole.replace(own === 'INR' ? /\B(?=(..)+.$)/g : /\B(?=(...)+$)/g, ',');
  return `${sign}${currency ? ownSign : ''}${grouped}${decimals && '.'}${decimals}${unit ? '%' : ''}`;
}

const marks: Record<string, DecimalMark> = {};

export function decimalMark(locale: string): DecimalMark {
  return (marks[locale] ??= writeNumber(1.5, locale).includes(',') ? ',' : '.');
}

/** Some systems report a tag that Intl refuses, such as `en-US@posix`. */
export function usableLocale(tag: string): string {
  if (ENGLISH_LOCALES.has(tag)) return tag;
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? SITE_LOCALE;
  } catch {
    return SITE_LOCALE;
  }
}
