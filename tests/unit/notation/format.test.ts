import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { currencySign } from '../../../src/notation/currency';
import { createFormat } from '../../../src/notation/format';
import { ENGLISH_LOCALES, usableLocale, writeNumber } from '../../../src/notation/locale';
import { regionOf } from '../../../src/notation/region';
import { writeCsv } from '../../../src/notation/write-csv';
import { holds } from '../support';

const { percent, solvedPercent, money, figure } = createFormat('en-US');

test('ties round away from zero, and zero has no sign', () => {
  expect([percent(0.01005), percent(-0.01005), percent(-1e-9), money(-0.004), money(2.675)]).toEqual([
    '1.01%',
    '-1.01%',
    '0.00%',
    '$0.00',
    '$2.68',
  ]);
});

test('a huge value gets fewer digits', () => {
  expect(percent(Math.expm1(100), 8)).toBe('2.68812 × 10⁴⁵%');
  expect(percent(12345678.912345678, 8)).toBe('1,234,567,891.2346%');
  expect(solvedPercent(12345678.912345678, 8)).toBe('1,234,567,891.23%');
  expect(money(1e12)).toBe('$1,000,000,000,000.00');
  expect(money(1.5e20)).toBe('$1.5 × 10²⁰');
});

test('follows the locale and the currency', () => {
  expect(createFormat('de-DE', 'EUR').money(1234.5)).toBe('1.234,50\u00a0€');
  expect(createFormat('en-US', 'JPY').money(1234.5)).toBe('¥1,235');
  expect(usableLocale('en-US@posix')).toBe('en-US');
});

test.each([...ENGLISH_LOCALES])('what is written without Intl is what Intl writes in %s', async (locale, [own]) => {
  expect(regionOf(locale)).toBe(new Intl.Locale(locale).region);
  expect(`${currencySign(own)}1.00`).toBe((1).toLocaleString('en-US', { style: 'currency', currency: own }));
  const values = fc.oneof(
    fc
      .tuple(fc.maxSafeInteger(), fc.nat(16), fc.integer({ min: -16, max: 8 }))
      .map(([digits, cut, power]) => Number(`${Math.trunc(digits / 10 ** cut)}e${power}`)),
    fc.constantFrom(0, 100, 999.9995, 1000, -1000, 1e-7, 1e21),
  );
  const places = fc.oneof(
    fc.constantFrom({}, { maximumFractionDigits: 12 }, { maximumSignificantDigits: 14 }),
    fc.nat(10).map((count) => ({ minimumFractionDigits: count, maximumFractionDigits: count })),
  );
  const styles = fc.constantFrom(
    {},
    { style: 'unit', unit: 'percent' },
    ...[own, own, 'USD', 'JPY'].map((currency) => ({ style: 'currency', currency })),
  );
  await holds(
    fc.property(values, places, styles, (value, place, style) => {
      const options = { ...place, ...style };
      expect(writeNumber(value, locale, options)).toBe(value.toLocaleString(locale, options));
    }),
    3000,
  );
});

test('the working marks a figure that was cut short', () => {
  expect([figure(0.005), figure(1 / 3)]).toEqual(['0.005', '0.3333333333…']);
});

test('CSV keeps text as text and numbers as numbers', () => {
  expect(writeCsv([['=1+1', ' @x', 'a,"b"', { digits: '-1.50' }]])).toBe(`\ufeff'=1+1,' @x,"a,""b""",-1.50\r\n`);
});
