import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Desktop, DroppedFile, Events, Message } from '../shared/ipc';

type Provider = Parameters<Desktop['provideProject']>[0];
let provider: Provider = async () => undefined;

ipcRenderer.on('projectWanted', async (_event, { ticket, purpose }: Events['projectWanted']) => {
  const project = await provider(purpose);
  // Nobody waits for a recovery copy, and writing a large one out and sending it would together hold up the window.
  if (purpose === 'recovery') await new Promise((turn) => setTimeout(turn));
  void ipcRenderer.invoke('preload', 'projectGiven', { ticket, project });
});

/** Empty unless the user dragged the file in from the disk. A page cannot forge it: both ways need a real `File`. */
function pathOf(file: DroppedFile): string {
  if (webUtils) return webUtils.getPathForFile(file as File);
  return Reflect.get(File.prototype, 'path', file) as string;
}

const desktop: Desktop = {
  invoke: (name, ...message) => ipcRenderer.invoke('page', name, message[0]),
  on(name, listener) {
    const forward = (_event: unknown, message: Events[typeof name]): void => listener(message);
    ipcRenderer.on(name, forward);
    return () => void ipcRenderer.off(name, forward);
  },
  provideProject(newProvider) {
    provider = newProvider;
  },
  async openDropped(file) {
    const path = pathOf(file);
    const dropped: Message<'dropped'> = path
      ? { path }
      : { fileName: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    await ipcRenderer.invoke('preload', 'dropped', dropped);
  },
};

contextBridge.exposeInMainWorld('dueline', desktop);
