/** How a reader writes numbers: by a locale, or plainly, as the command line does. */
export type NumberStyle = (value: number, maxDecimals?: number) => string;

// Making an Intl format costs a hundred times more than using one.
const formats = new Map<string, Intl.NumberFormat>();

export function numbersIn(locale: string): NumberStyle {
  return (value, maxDecimals = 2) => {
    const name = `${locale} ${maxDecimals}`;
    const format = formats.get(name) ?? new Intl.NumberFormat(locale, { maximumFractionDigits: maxDecimals });
    formats.set(name, format);
    return format.format(Math.abs(value) < 0.5 * 10 ** -maxDecimals ? 0 : value).replace('-', '−');
  };
}
