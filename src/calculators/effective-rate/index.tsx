import { lumpSum, rateBreakdown } from '../../core/rates/effective-rate';
import { periodName, quote } from '../../notation/words';
import { island } from '../../ui/Calculator';
import { choiceField, currencyField, decimalsField } from '../../ui/fields/choice';
import { compoundingField } from '../../ui/fields/compounding';
import { moneyField, optional, rateField } from '../../ui/fields/number';
import { effectiveRateFormula, effectiveRateSteps } from '../shared/compounding-steps';
import { Gauge } from './Gauge';
import { meaning } from './meaning';
import { balanceTable, frequencyTable } from './tables';

export default island({
  title: 'Effective annual rate calculator',
  answerName: 'EAR',
  fields: {
    rate: rateField({ label: 'Nominal rate', initial: '6' }),
    compounding: compoundingField(),
    amount: optional(moneyField({ label: 'Amount', initial: '10000', hint: 'Optional' })),
    unit: choiceField({ label: 'Rate typed as', options: { percent: 'Percent (5)', decimal: 'Decimal (0.05)' } }),
    decimals: decimalsField('3'),
    currency: currencyField(),
  },
  *report({ rate, compounding, amount }, format) {
    const { percent, money, figure } = format;
    const breakdown = rateBreakdown(rate, compounding);
    const { effective, periodic, growthFactor, difference } = breakdown;
    const value = percent(effective);
    yield { value };
    const year = amount === undefined ? undefined : { amount, ...lumpSum(amount, rate, compounding) };
    return {
      answer: { name: 'ear', label: 'Effective annual rate (EAR)', value },
      sentence: `${quote(rate, compounding, format)} comes to ${value} a year. ${meaning(rate, breakdown, amount, compounding, format)}`,
      results: [
        year && { name: 'interest', label: 'A year’s interest', value: money(year.interest) },
        { name: 'difference', label: 'EAR minus nominal', value: format.points(difference), unit: 'points' },
        {
          name: 'periodic-rate',
          label: periodic === undefined ? 'Periodic rate' : `Rate per ${periodName(compounding)}`,
          value: periodic === undefined ? 'None (continuous)' : percent(periodic),
        },
        { name: 'growth-factor', label: 'Growth factor', value: format.number(growthFactor, format.decimals + 2) },
      ],
      extra: <Gauge rate={effective} />,
      assumptions:
        'Assumes that the rate stays fixed, interest is added to the balance, and there are no fees, tax or payments.',
      working: [
        ...effectiveRateSteps(rate, compounding, format),
        year && ['Apply it to the amount', `${money(year.amount)} × ${figure(effective)} = ${money(year.interest)}`],
      ],
      spreadsheet: effectiveRateFormula(rate, compounding),
      tables: () => [frequencyTable(rate, compounding, format), balanceTable(amount, rate, compounding, format)],
    };
  },
});
