import { importTable } from '../../shared/tables/import/import-table';

self.onmessage = ({ data }: MessageEvent<Parameters<typeof importTable>>): void => {
  self.postMessage(importTable(...data));
};
