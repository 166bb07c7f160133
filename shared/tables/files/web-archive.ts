import { strFromU8, strToU8 } from 'fflate';

export const isWebArchive = (opening: string): boolean =>
  /^(?:\xef\xbb\xbf)?\s*(?:[\w-]+:.*\r?\n)*MIME-Version:/i.test(opening);

function decodedBody(part: string): string {
  const bodyStart = part.search(/\r?\n\r?\n/);
  const [head, body] = [part.slice(0, bodyStart), part.slice(bodyStart)];
  if (!/Content-Type:\s*text\/html/i.test(head)) return '';
  if (!/quoted-printable/i.test(head)) return body;
  return body
    .replace(/=\r?\n/g, '')
    .replace(/=([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** The pages in an MHTML file, which is what SAP's "Export to spreadsheet" writes. Their encoding is left as it is. */
export function pagesOfWebArchive(bytes: Uint8Array): Uint8Array {
  const archive = strFromU8(bytes, true);
  const boundary = /boundary="?([^"\r\n;]+)/i.exec(archive)?.[1];
  const pages = (boundary ? archive.split(`--${boundary}`) : [archive]).map(decodedBody);
  return strToU8(`<html>${pages.join('')}`, true);
}
