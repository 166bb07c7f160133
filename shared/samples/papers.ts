import { emptyProject } from '../project/new-project';
import type { Job, Settings } from '../project/project';
import type { Sample } from './sample';

interface PaperExample extends Omit<Sample, 'create'> {
  readonly settings: Partial<Settings>;
  readonly durations: readonly number[];
  /** One for each job, or one for all. */
  readonly due: readonly number[] | number;
  readonly earlyCosts?: readonly number[];
  readonly lateCosts?: readonly number[];
}

const EXAMPLES: readonly PaperExample[] = [
  {
    id: 'cheng',
    title: 'Six jobs, six due dates',
    description: "Cheng's example: early and late cost alike, and the machine never waits. The best plan costs 884.",
    settings: { method: 'subset-dp', noIdle: true },
    durations: [15, 27, 63, 71, 86, 99],
    due: [74, 45, 11, 2, 15, 14],
  },
  {
    id: 'karacapilidis-pappis',
    title: 'Choosing the due dates',
    description:
      'From Karacapilidis and Pappis. "Set due dates…" shows the 12 sequences that cost 363 under each rule.',
    settings: { noIdle: true },
    durations: [5, 12, 10, 8, 6],
    due: 22,
    earlyCosts: [5, 12, 10, 8, 6],
    lateCosts: [5, 12, 10, 8, 6],
  },
  {
    id: 'hoogeveen-van-de-velde',
    title: 'One due date for all',
    description: 'From Hoogeveen and van de Velde. Starting a moment later brings the cost down from 71 to 68.',
    settings: { method: 'common-due-dp' },
    durations: [8, 10, 4],
    due: 15,
    earlyCosts: [5, 7, 3],
    lateCosts: [5, 7, 3],
  },
  {
    id: 'lai-kuo',
    title: 'A rule of thumb at its worst',
    description: 'From Lai and Kuo. The modified due date rule costs 45 here; Compare finds the plan that costs 9.',
    settings: { goal: 'tardiness', method: 'mdd' },
    durations: [9, 1, 1, 1, 1, 1, 1, 1, 1, 1],
    due: 9,
  },
  {
    id: 'rinnooy-kan-lageweg-lenstra',
    title: 'More work than time',
    description: 'Fifteen jobs of differing importance, made with the generator of Rinnooy Kan, Lageweg and Lenstra.',
    settings: { goal: 'tardiness', method: 'branch-and-bound' },
    durations: [97, 89, 107, 82, 82, 106, 123, 105, 59, 85, 105, 78, 61, 45, 71],
    due: [741, 704, 668, 575, 619, 491, 652, 729, 523, 678, 672, 592, 547, 628, 738],
    lateCosts: [10, 9, 6, 10, 5, 11, 13, 10, 6, 8, 10, 5, 14, 13, 13],
  },
];

function jobsOf({ durations, due, earlyCosts, lateCosts }: PaperExample): Job[] {
  return durations.map((duration, index) => ({
    key: String(index + 1),
    job: `J${index + 1}`,
    duration,
    due: typeof due === 'number' ? due : due[index],
    ...(earlyCosts && { early_cost: earlyCosts[index] }),
    ...(lateCosts && { late_cost: lateCosts[index] }),
  }));
}

export const PAPER_SAMPLES: readonly Sample[] = EXAMPLES.map((example) => ({
  id: example.id,
  title: example.title,
  description: example.description,
  create() {
    const empty = emptyProject();
    return {
      ...empty,
      name: example.title,
      jobs: jobsOf(example),
      settings: { ...empty.settings, ...example.settings },
    };
  },
}));
