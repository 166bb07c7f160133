import { BrowserWindow, session, type WebContents } from 'electron';
import type { PrintablePage } from '../../shared/tables/print/printable-page';
import { makeQueue } from '../queue';
import { APP_SCHEME } from '../security/app-files';
import { CONFINED } from '../security/lockdown';

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
};

const inTurn = makeQueue();

/** Lays the page out in a hidden window with no scripts, in a session that can load nothing else. */
function withPage<Result>(page: PrintablePage, use: (contents: WebContents) => Promise<Result>): Promise<Result> {
  return inTurn(async () => {
    const printing = session.fromPartition('printing');
    // A data: URL would be too short for a long list, and a temporary file would leave job data behind.
    printing.protocol.handle(APP_SCHEME, () => new Response(page.html, { headers: HEADERS }));
    const window = new BrowserWindow({
      show: false,
      webPreferences: { ...CONFINED, session: printing, javascript: false },
    });
    try {
      await window.loadURL(`${APP_SCHEME}://dueline-print/`);
      return await use(window.webContents);
    } finally {
      window.destroy();
      printing.protocol.unhandle(APP_SCHEME);
    }
  });
}

export function printToPdf(page: PrintablePage): Promise<Uint8Array> {
  return withPage(page, (contents) =>
    contents.printToPDF({
      pageSize: page.paper,
      landscape: page.landscape,
      preferCSSPageSize: true,
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: page.footerTemplate,
    }),
  );
}

/** Shows the system's print dialog. Resolves with false if the planner cancels it. */
export function printOnPaper(page: PrintablePage): Promise<boolean> {
  // A printer takes no template. Given a header and a footer, Chromium adds the date and the page numbers itself.
  const options = { pageSize: page.paper, landscape: page.landscape, header: page.title, footer: 'Dueline' };
  return withPage(
    page,
    (contents) =>
      new Promise((resolve, reject) => {
        contents.print({ ...options, printBackground: true }, (printed, reason) =>
          printed || /cancel/i.test(reason) ? resolve(printed) : reject(new Error(reason)),
        );
      }),
  );
}
