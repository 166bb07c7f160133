import { strToU8, zipSync } from 'fflate';
import { headerRowOf, type Sheet } from './sheet';
import { sheetNames } from './sheet-names';
import { sheetXml, tableRange } from './sheet-xml';
import { stylesXml } from './styles-xml';
import { escaped, MAIN, SCHEMAS } from './xml';

// Written by hand because write-excel-file packs large sheets in blob: workers, which the window forbids.

const LINK = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

function workbookXml(sheets: readonly Sheet[]): string {
  const names = sheetNames(sheets.map(({ name }) => name));
  const tabs = names.map((name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  // Excel keeps a filter's range, and the rows that head each printed page, under names of its own.
  const ranges = sheets.flatMap((sheet, at) => {
    const [tab, row] = [escaped(`'${names[at].replaceAll("'", "''")}'`), headerRowOf(sheet)];
    if (!sheet.heading) return [];
    return [
      `<definedName name="_xlnm._FilterDatabase" localSheetId="${at}" hidden="1">${tab}!${tableRange(sheet, '$')}</definedName>`,
      `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">${tab}!$${row}:$${row}</definedName>`,
    ];
  });
  return `<workbook ${MAIN} xmlns:r="${LINK}"><bookViews><workbookView/></bookViews>
<sheets>${tabs.join('')}</sheets>${ranges.length > 0 ? `<definedNames>${ranges.join('')}</definedNames>` : ''}</workbook>`;
}

function linksXml(targets: readonly (readonly [type: string, path: string])[]): string {
  const links = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${LINK}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

/** Sheets with real dates and numbers. Text is stored as text, so it is never a formula and an id keeps its zeros. */
export function xlsxBytes(sheets: readonly Sheet[], locale: string): Uint8Array {
  const strings = new Map<string, number>();
  const worksheets = sheets.map((sheet, at) => [
    'worksheet',
    `worksheets/sheet${at + 1}.xml`,
    sheetXml(sheet, strings),
  ]);
  const texts = [...strings.keys()].map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`);
  const parts = [
    ...worksheets,
    ['styles', 'styles.xml', stylesXml(locale)],
    ['sharedStrings', 'sharedStrings.xml', `<sst ${MAIN}>${texts.join('')}</sst>`],
  ];
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`,
  );
  const files = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    '_rels/.rels': linksXml([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': workbookXml(sheets),
    'xl/_rels/workbook.xml.rels': linksXml(parts.map(([type, path]) => [type, path])),
    ...Object.fromEntries(parts.map(([, path, xml]) => [`xl/${path}`, xml])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(declaration + xml)])), {
    level: 3,
  });
}
