import type { ToWorker } from './planner-messages';
import { servePlanner } from './serve-planner';

const receive = servePlanner((message) => self.postMessage(message));
self.onmessage = ({ data }: MessageEvent<ToWorker>): void => receive(data);
