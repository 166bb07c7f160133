import type { Project, Settings } from '../project/project';

/** For an hour. A customer who waits costs far more than a part that waits, and a changeover lies between. */
const STARTING_COSTS = { earlyCost: 1, lateCost: 20, changeoverCost: 5 } satisfies Partial<Settings>;

/** The costs with which a dated project starts in the window. A plain one keeps those of the papers. */
export const withStartingCosts = (project: Project): Project =>
  project.timeline.kind === 'dated' ? { ...project, settings: { ...STARTING_COSTS, ...project.settings } } : project;
