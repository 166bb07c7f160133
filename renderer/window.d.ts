import type { Desktop } from '../shared/ipc';

declare global {
  interface Window {
    readonly dueline: Desktop;
  }
}
