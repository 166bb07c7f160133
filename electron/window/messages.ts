import { ipcMain, type IpcMainInvokeEvent } from 'electron';
import type { ZodType } from 'zod';
import { PRELOAD_REQUESTS, REQUESTS } from '../../shared/ipc';
import type { Events, Message, Reply, RequestName } from '../../shared/ipc';
import { log, logError } from '../log';
import { APP_PAGE } from '../security/app-files';
import { mainWindow } from './main-window';

type Answer<Name extends RequestName> = [Reply<Name>] extends [undefined]
  ? unknown
  : Reply<Name> | Promise<Reply<Name>>;

const handlers = new Map<unknown, (message: never) => unknown>();

function isFromOurPage({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
  return sender === mainWindow()?.webContents && senderFrame === sender.mainFrame && senderFrame.url === APP_PAGE;
}

/** The only door into the main process. */
function listen(channel: string, schemas: Readonly<Record<string, ZodType>>): void {
  const allowed = new Map<unknown, ZodType>(Object.entries(schemas));
  ipcMain.handle(channel, async (event, name: unknown, message: unknown) => {
    const fromOurPage = isFromOurPage(event);
    const checked = fromOurPage ? allowed.get(name)?.safeParse(message) : undefined;
    if (!checked?.success) {
      log('Refused a message', { fromOurPage });
      throw new Error('The message was refused.');
    }
    try {
      return await handlers.get(name)?.(checked.data as never);
    } catch (error) {
      logError(`Request "${String(name)}" failed`, error);
      throw error;
    }
  });
}

export function setupMessages(): void {
  listen('page', REQUESTS);
  listen('preload', PRELOAD_REQUESTS);
}

export function handle<Name extends RequestName>(name: Name, handler: (message: Message<Name>) => Answer<Name>): void {
  handlers.set(name, handler);
}

export function send<Name extends keyof Events>(name: Name, event: Events[Name]): void {
  const contents = mainWindow()?.webContents;
  if (contents && !contents.isCrashed()) contents.send(name, event);
}
