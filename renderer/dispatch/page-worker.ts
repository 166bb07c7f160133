import { makePage } from './make-page';

self.onmessage = ({ data }: MessageEvent<Parameters<typeof makePage>>): void => {
  self.postMessage(makePage(...data));
};
