import { jobShop } from './job-shop';
import { machineShop } from './machine-shop';
import { PAPER_SAMPLES } from './papers';
import type { Sample } from './sample';

export const SAMPLES: readonly Sample[] = [machineShop, jobShop, ...PAPER_SAMPLES];
