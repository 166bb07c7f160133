import { notationFor } from '../../cells/notation';
import { MAIN } from './xml';

const [TEXT_FORMAT, FIRST_OWN_FORMAT] = [49, 164];
const FONTS = ['<sz val="11"/>', '<b/><sz val="11"/>', '<b/><sz val="14"/>', '<sz val="10"/><color rgb="FF586274"/>'];
const HEADER_FILL = '<patternFill patternType="solid"><fgColor rgb="FFECEEF2"/></patternFill>';

const style = (format: number, font = 0, fill = 0, alignment = ''): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">${alignment}</xf>`;

// The indent sets a text off from a date before it.
const [LEFT, RIGHT] = ['horizontal="left" indent="1"', 'horizontal="right"'];
const aligned = (side: string): string => style(TEXT_FORMAT, 0, 0, `<alignment ${side}/>`);
const heading = (side: string): string => style(TEXT_FORMAT, 1, 2, `<alignment ${side} vertical="top" wrapText="1"/>`);

const STYLES = {
  general: style(0),
  text: style(TEXT_FORMAT),
  header: style(TEXT_FORMAT, 1),
  day: style(FIRST_OWN_FORMAT),
  minute: style(FIRST_OWN_FORMAT + 1),
  second: style(FIRST_OWN_FORMAT + 2),
  length: style(FIRST_OWN_FORMAT + 3),
  lengthWithSeconds: style(FIRST_OWN_FORMAT + 4),
  title: style(0, 2),
  note: style(0, 3),
  leftHeading: heading(LEFT),
  rightHeading: heading(RIGHT),
  leftText: aligned(LEFT),
  rightText: aligned(RIGHT),
};

export type Style = keyof typeof STYLES;

/** The number by which a cell names its style. */
export const STYLE_NUMBERS = new Map(Object.keys(STYLES).map((name, at) => [name, at]));

export function stylesXml(locale: string): string {
  const { dateOrder, dateSeparator } = notationFor({ kind: 'plain' }, locale);
  const parts = dateSeparator === '-' ? 'yyyy mm dd' : dateOrder === 'dmy' ? 'dd mm yyyy' : 'mm dd yyyy';
  const day = parts.replaceAll(' ', `\\${dateSeparator}`);
  const formats = [day, `${day} hh:mm`, `${day} hh:mm:ss`, '[h]:mm', '[h]:mm:ss'].map(
    (code, at) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${code}"/>`,
  );
  const fonts = FONTS.map((font) => `<font>${font}<name val="Calibri"/></font>`);
  const fills = ['<patternFill patternType="none"/>', '<patternFill patternType="gray125"/>', HEADER_FILL];
  const list = (name: string, items: readonly string[]): string =>
    `<${name} count="${items.length}">${items.join('')}</${name}>`;
  return `<styleSheet ${MAIN}>${list('numFmts', formats)}${list('fonts', fonts)}
${list(
  'fills',
  fills.map((fill) => `<fill>${fill}</fill>`),
)}
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
${list('cellXfs', Object.values(STYLES))}
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;
}
