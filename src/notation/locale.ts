export type DecimalMark = '.' | ',';

/** Pages are built in this locale, and links are written in it. */
export const SITE_LOCALE = 'en-US';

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
 * What `numberFormat` would write. Intl takes a slow phone a tenth of a second to start, so a number in the site's own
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
  if (
    locale !== SITE_LOCALE ||
    !whole ||
    fraction.length > (digits ? digits - whole.length : most) ||
    (currency && (currency !== 'USD' || least !== most))
  )
    return numberFormat(locale, options).format(value);
  const decimals = fraction.padEnd(least, '0');
  return `${sign}${currency ? '$' : ''}${whole.replace(/\B(?=(...)+$)/g, ',')}${decimals && '.'}${decimals}${unit ? '%' : ''}`;
}

const marks: Record<string, DecimalMark> = {};

export function decimalMark(locale: string): DecimalMark {
  return (marks[locale] ??= writeNumber(1.5, locale).includes(',') ? ',' : '.');
}

/** Some systems report a tag that Intl refuses, such as `en-US@posix`. */
export function usableLocale(tag: string): string {
  if (tag === SITE_LOCALE) return tag;
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? SITE_LOCALE;
  } catch {
    return SITE_LOCALE;
  }
}
