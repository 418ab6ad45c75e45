import { check, FinanceError } from './errors';
import { DOUBLE_DIGITS, exact, roundHalfAway, type Exact, type ExactLike } from './exact';

export interface InCurrency {
  /** Decimals of the currency's smallest unit: 2 unless given. */
  moneyDecimals?: number;
}

/** Converts between amounts and whole numbers of the smallest unit, which add without error. */
export interface MinorUnits {
  from: (amount?: ExactLike) => number;
  toAmount: (units: number) => number;
}

function checkCountable(units: number): number {
  if (!Number.isSafeInteger(units)) throw new FinanceError('too-large', 'The amount is too large to count to the cent');
  return units;
}

const SCALES = [1, 10, 100, 1000, 10_000];

function scaleOf({ moneyDecimals = 2 }: InCurrency): number {
  const scale = SCALES[moneyDecimals];
  check(Number.isInteger(moneyDecimals) && scale !== undefined, 'moneyDecimals must be a whole number from 0 to 4');
  return scale;
}

export function minorUnits(currency: InCurrency): MinorUnits {
  const scale = scaleOf(currency);
  return {
    from(amount = 0) {
      // Most amounts are whole units already, and need no decimal arithmetic.
      const units = Math.round(Number(amount) * scale);
      if (units / scale === amount && Math.abs(units) < 10 ** DOUBLE_DIGITS) return units || 0;
      return checkCountable(roundHalfAway(exact(amount).times(scale), 0));
    },
    toAmount: (units) => checkCountable(units) / scale,
  };
}

/** units × rate, rounded half away from zero. Doubles do it, unless the product is too near a tie for them to call. */
export function rateApplier(rate: Exact, nearest = rate.toNumber()): (units: number) => number {
  return (units) => {
    const product = units * nearest;
    const rounded = Math.round(product);
    const clearOfTie = 0.5 - Math.abs(product - rounded) > Math.abs(product) * 2 * Number.EPSILON;
    return clearOfTie ? rounded || 0 : roundHalfAway(rate.times(units), 0);
  };
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** A total of amounts that are each in whole minor units, with no binary error. */
export function totalOfAmounts(amounts: number[], currency: InCurrency): number {
  const scale = scaleOf(currency);
  let units = 0;
  for (const amount of amounts) units += Math.round(amount * scale);
  return checkCountable(units) / scale;
}
