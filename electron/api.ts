// What `import … from 'dueline'` gives.
export * from '../shared/index';
export { threadPoolSolver } from './solver/thread-pool';
