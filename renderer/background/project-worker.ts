import { parseProject } from '../../shared/project/file/file-format';

self.onmessage = ({ data }: MessageEvent<Parameters<typeof parseProject>>): void => {
  self.postMessage(parseProject(...data));
};
