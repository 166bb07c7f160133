import { machineShop } from './machine-shop';
import { PAPER_SAMPLES } from './papers';
import type { Sample } from './sample';

export const SAMPLES: readonly Sample[] = [machineShop, ...PAPER_SAMPLES];
