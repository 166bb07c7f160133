import { app } from 'electron';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { openPath } from './project/opening';
import { whenGreeted } from './window/greeting';
import { showMainWindow } from './window/main-window';

const handOver = z.object({ file: z.string().optional() });

/** One window shows one project, so the first file named is the one to open. Linux desktops may name it by a URL. */
function fileAmong(args: readonly string[]): string | undefined {
  const file = args.find((argument) => !argument.startsWith('-'));
  return file && (file.startsWith('file:///') ? fileURLToPath(file) : path.resolve(file));
}

/** Whether Dueline is already running. If so, it has been given this launch's file. */
export function handOverToFirstLaunch(args: readonly string[]): boolean {
  return !app.requestSingleInstanceLock({ file: fileAmong(args) } satisfies z.infer<typeof handOver>);
}

async function show(file: string | undefined): Promise<void> {
  await app.whenReady();
  showMainWindow();
  await whenGreeted();
  if (file) await openPath(file);
}

/** Call before the app is ready: macOS sends the file that started it as early as that. */
export function setupLaunchFiles(args: readonly string[]): void {
  app.on('second-instance', (_event, _argv, _folder, data) => void show(handOver.safeParse(data).data?.file));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    void show(file);
  });
  const file = fileAmong(args);
  if (file) void whenGreeted().then(() => openPath(file));
}
