import { GENERAL, type NumberFormat } from './number-format';
import { unescapeXml, type Attributes } from './walk-xml';

/** Gathers what the styles of an OpenDocument spreadsheet say about numbers and hidden sheets. */
export class OdsStyles {
  private readonly formats = new Map<string, NumberFormat>();
  private readonly styles = new Map<string, { format?: string; parent?: string }>();
  private readonly hidden = new Set<string>();
  /** A format with sections names the one for positive numbers. */
  private readonly positiveSections = new Map<string, string | undefined>();
  private name = '';
  private number: { digits?: number; suffix: string } | undefined;

  open(element: string, attributes: Attributes): void {
    if (element === 'style' || element.endsWith('-style')) this.name = attributes()['style:name'] ?? '';
    if (element === 'style') {
      const { 'style:data-style-name': format, 'style:parent-style-name': parent } = attributes();
      this.styles.set(this.name, { format, parent });
    } else if (element === 'number-style') this.number = { suffix: '' };
    else if (element === 'number' && this.number) {
      const { 'number:min-integer-digits': digits, 'number:decimal-places': decimals } = attributes();
      this.number.digits = Number(decimals) > 0 ? 0 : Math.min(30, Number(digits) || 0);
    } else if (element === 'map' && this.number && !this.positiveSections.has(this.name)) {
      this.positiveSections.set(this.name, attributes()['style:apply-style-name']);
    } else if (element === 'hours') this.formats.set(this.name, { shows: 'date-and-time' });
    else if (element === 'table-properties' && attributes()['table:display'] === 'false') this.hidden.add(this.name);
  }

  text(escaped: string): void {
    if (this.number?.digits !== undefined) this.number.suffix += unescapeXml(escaped);
  }

  close(element: string): void {
    if (element !== 'number-style' || !this.number) return;
    this.formats.set(this.name, {
      shows: 'number',
      digits: this.number.digits ?? 0,
      suffix: this.number.suffix.trim(),
    });
    this.number = undefined;
  }

  formatOf(cellStyle = ''): NumberFormat {
    const style = this.styles.get(cellStyle);
    const name = style?.format ?? this.styles.get(style?.parent ?? '')?.format ?? '';
    return this.formats.get(this.positiveSections.get(name) ?? name) ?? GENERAL;
  }

  hidesSheet(tableStyle = ''): boolean {
    return this.hidden.has(tableStyle);
  }
}
