import { builtInFormat, customFormat, type NumberFormat } from './number-format';
import { damagedWorkbook, orDamaged, SAVE_AGAIN, UnreadableFile, type Worksheet } from './sheet';
import { unescapeXml, walkXml } from './walk-xml';
import { isOn, readWorksheet, TextGatherer } from './worksheet';
import type { Unpack } from './zip-archive';

interface Link {
  readonly id?: string;
  readonly type?: string;
  readonly path: string;
}

function resolvedPath(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).toLowerCase().split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The files that one file of the archive refers to. */
function linksOf(files: Map<string, Unpack>, path: string): Link[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const links: Link[] = [];
  walkXml(files.get(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id: id, Type: type, Target: target = '' } = attributes();
      const linked = resolvedPath(folder, unescapeXml(target));
      const unescaped = linked.replace(/(?:%[\da-f]{2})+/g, decodeURIComponent);
      links.push({ id, type: type?.split('/').at(-1), path: files.has(linked) ? linked : unescaped });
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

function rootElement(unpack: Unpack | undefined): string | undefined {
  let root: string | undefined;
  walkXml(unpack, { open: (name) => void (root ??= name), hasEnough: () => root !== undefined });
  return root;
}

/** SheetJS holds a whole sheet as text and as objects at once, so this format, the commonest, is streamed here. */
export function readXlsxWorkbook(files: Map<string, Unpack>): Worksheet[] {
  const path = linksOf(files, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (path.endsWith('.bin')) throw new UnreadableFile(`The file is a binary .xlsb workbook. ${SAVE_AGAIN}`);
  if (rootElement(files.get(path)) !== 'workbook') {
    throw new UnreadableFile(`The file is an archive, but not an .xlsx or .ods workbook. ${SAVE_AGAIN}`);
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
