import { readFile } from 'node:fs/promises';
import path from 'node:path';

export const APP_SCHEME = 'app';
const APP_ORIGIN = `${APP_SCHEME}://dueline`;
export const APP_PAGE = `${APP_ORIGIN}/index.html`;

// The grid and the charts write style elements and attributes, so inline styles are allowed. Inline scripts are not.
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Names as the build writes them. No part starts with a dot or holds an escape, so none leads out of the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

/** Answers with one of the window's own files in `folder`, and with 404 to everything else. */
export async function serveAppFile(folder: string, url: string): Promise<Response> {
  const name = url.startsWith(APP_ORIGIN) ? url.slice(APP_ORIGIN.length) : '';
  const type = PLAIN_PATH.test(name) ? CONTENT_TYPES[path.extname(name)] : undefined;
  const content = type && (await readFile(path.join(folder, name)).catch(() => undefined));
  if (!content) return new Response(null, { status: 404 });
  return new Response(content, {
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}
