import { protocol } from 'electron';
import path from 'node:path';
import { APP_SCHEME, serveAppFile } from './app-files';

/** Call before the app is ready. Modules and workers load only from a scheme that is standard and secure. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: APP_SCHEME, privileges: { standard: true, secure: true } }]);
}

export function setupAppProtocol(): void {
  protocol.handle(APP_SCHEME, ({ url }) => serveAppFile(path.join(__dirname, '../renderer'), url));
}
