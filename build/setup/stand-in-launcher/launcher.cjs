// The stand-in has no default app, which in a stock Electron runs `electron [switches] SCRIPT`. This takes its place.
const { app } = require('electron');
const path = require('node:path');

// AG Grid's icons are CSS masks, which this Chromium knows only with a prefix.
const PREFIX_MASKS = `{
  const seen = new WeakMap();
  const visit = () => document.querySelectorAll('style').forEach((sheet) => {
    if (seen.get(sheet) === sheet.textContent) return;
    const prefixed = sheet.textContent.replace(/(?<![\\w-])mask(-[a-z]+)?\\s*:/g, '-webkit-$&');
    if (prefixed !== sheet.textContent) sheet.textContent = prefixed;
    seen.set(sheet, prefixed);
  });
  visit();
  new MutationObserver(visit).observe(document.head, { childList: true, subtree: true });
}`;

app.on('browser-window-created', (_event, { webContents }) => {
  webContents.on('dom-ready', () => {
    if (webContents.getURL().startsWith('app:')) void webContents.executeJavaScript(PREFIX_MASKS);
  });
});

// Playwright expects this function of newer Nodes.
process.getBuiltinModule = require;
process.defaultApp = true;

require(path.resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-'))));
