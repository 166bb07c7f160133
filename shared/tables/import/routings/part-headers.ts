import { englishKey } from '../columns/header-meaning';

const NUMBERED = '(?:s?(?:number|nummer|num|nbr|no|nr|id|code|ref|reference))?';
const PART =
  '(?:finished|end|parent|header|fg|production|manufactured)?(?:part|item|material|product|article|sku|stock|good|model|variant|drawing|artikel|teile?|produkt|erzeugnis|sach|matnr|pn|ppern)';

/** Best first. A routing's own number tells two routings of one part apart. */
const PART_HEADERS = [
  `(?:routing|route|recipe|arbeitsplan)${NUMBERED}`,
  PART + NUMBERED,
  `${PART}(?:name|description|desc|type|family|bezeichnung|kurztext|typ)|productperproduct|billofmaterials?|bom${NUMBERED}`,
].map((pattern) => new RegExp(`^(?:${pattern})$`));

/** Undefined unless the header names a part or its routing. The lowest rank is the best. */
export function partRank(header: string): number | undefined {
  const rank = PART_HEADERS.findIndex((pattern) => pattern.test(englishKey(header)));
  return rank < 0 ? undefined : rank;
}
