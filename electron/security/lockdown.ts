import { app, type Session, type WebContents, type WebPreferences } from 'electron';
import { APP_SCHEME } from './app-files';

/** For every page that the app shows. */
export const CONFINED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
};

const LOCAL_SCHEMES = [APP_SCHEME, 'data', 'blob', 'devtools'];

function confineSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.setDevicePermissionHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_SCHEMES.some((scheme) => url.startsWith(`${scheme}:`)) }),
  );
  // With any language left, the spell checker downloads its dictionary even while it is off.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}

function confinePage(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
}

/** Call before the app is ready. */
export function setupLockdown(): void {
  // These stop what Chromium would ask for by itself, which no page's policy covers.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('session-created', confineSession);
  app.on('web-contents-created', (_event, contents) => confinePage(contents));
}
