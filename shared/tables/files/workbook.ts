import { builtInFormat, customFormat, type NumberFormat } from './number-format';
import { damagedWorkbook, UnreadableFile, type Row } from './sheet';
import { unescapeXml, walkXml } from './walk-xml';
import { isOn, readWorksheet, TextGatherer } from './worksheet';
import { openZip, type Unpack } from './zip-archive';

export interface Worksheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** All the filled rows, or at least the first `enough`. */
  rows(enough?: number): Row[];
}

interface Link {
  readonly id?: string;
  readonly type?: string;
  readonly path: string;
}

/** The files that one file of the archive refers to. */
function linksOf(files: Map<string, Unpack>, path: string): Link[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const links: Link[] = [];
  walkXml(files.get(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id: id, Type: type, Target: target = '' } = attributes();
      const linked = target.startsWith('/') ? target.slice(1) : folder + target.replace(/^\.\//, '');
      links.push({ id, type: type?.split('/').at(-1), path: linked.toLowerCase() });
    },
  });
  return links;
}

function readSharedStrings(unpack: Unpack | undefined): string[] {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  walkXml(unpack, {
    open: (name) => gatherer.open(name),
    text: (escaped) => gatherer.add(escaped),
    close(name) {
      gatherer.close(name);
      if (name === 'si') strings.push(gatherer.take() ?? '');
    },
  });
  return strings;
}

function readFormats(unpack: Unpack | undefined): NumberFormat[] {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let isInCellStyles = false;
  walkXml(unpack, {
    open(name, attributes) {
      if (name === 'cellXfs') isInCellStyles = true;
      const id = Number(attributes().numFmtId ?? 0);
      if (name === 'numFmt') custom.set(id, customFormat(unescapeXml(attributes().formatCode ?? '')));
      if (name === 'xf' && isInCellStyles) formats.push(custom.get(id) ?? builtInFormat(id));
    },
    close(name) {
      if (name === 'cellXfs') isInCellStyles = false;
    },
  });
  return formats;
}

/** The inflater, the XML parser and the archive's bounds each have their own error for a damaged file. */
function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof UnreadableFile ? error : damagedWorkbook();
  }
}

function readWorkbook(bytes: Uint8Array): Worksheet[] {
  const files = openZip(bytes);
  const path = linksOf(files, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!path.endsWith('workbook.xml') || !files.has(path)) {
    throw new UnreadableFile('The file is an archive, but not an .xlsx workbook. Save the table as .xlsx or CSV.');
  }
  const links = linksOf(files, path);
  const part = (type: string): Unpack | undefined =>
    files.get(links.find((link) => link.type === type)?.path ?? `xl/${type.toLowerCase()}.xml`);
  const tables = {
    strings: readSharedStrings(part('sharedStrings')),
    formats: readFormats(part('styles')),
    isEpoch1904: false,
  };
  const paths = new Map(links.filter(({ type }) => type === 'worksheet').map((link) => [link.id, link.path]));
  const sheets: Worksheet[] = [];
  walkXml(files.get(path), {
    open(name, attributes) {
      const found = attributes();
      if (name === 'workbookPr') tables.isEpoch1904 ||= isOn(found.date1904);
      const sheetPath = name === 'sheet' && paths.get(Object.entries(found).find(([key]) => key.endsWith(':id'))?.[1]);
      if (!sheetPath) return;
      if (!files.has(sheetPath)) throw damagedWorkbook();
      sheets.push({
        name: unescapeXml(found.name ?? ''),
        isHidden: (found.state ?? 'visible') !== 'visible',
        rows: (enough = Infinity) => orDamaged(() => readWorksheet(files.get(sheetPath), tables, enough)),
      });
    },
  });
  if (sheets.length === 0) throw damagedWorkbook();
  return sheets;
}

export const openWorkbook = (bytes: Uint8Array): Worksheet[] => orDamaged(() => readWorkbook(bytes));
