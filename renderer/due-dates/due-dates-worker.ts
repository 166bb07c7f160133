import { proposeDueDates } from './propose';

self.onmessage = ({ data }: MessageEvent<Parameters<typeof proposeDueDates>>): void => {
  self.postMessage(proposeDueDates(...data));
};
