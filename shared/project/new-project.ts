import { instantToMoment } from '../calendar/moments';
import { MINUTE_MS } from '../calendar/zone';
import type { Calendar, DatedTimeline, Project, Settings, Timeline } from './project';

export const DEFAULT_SETTINGS: Settings = {
  goal: 'jit',
  noIdle: false,
  method: 'auto',
  timeLimitSeconds: 10,
  freezeHours: 0,
};

export const ROUND_THE_CLOCK: Calendar = {
  week: Array.from({ length: 7 }, () => [{ from: '00:00', to: '00:00' }]),
  holidays: [],
  downtime: [],
  overtime: [],
};

export function emptyProject(timeline: Timeline = { kind: 'plain' }): Project {
  return { name: '', timeline, jobs: [], settings: DEFAULT_SETTINGS, extraColumns: [], scenarios: [], gridColumns: [] };
}

/** Starts on the whole minute: odd seconds would make the engine count in seconds, and its proofs slower. */
export function datedTimeline(now: number, zone: string, calendar: Calendar = ROUND_THE_CLOCK): DatedTimeline {
  const start = instantToMoment(Math.floor(now / MINUTE_MS) * MINUTE_MS, zone);
  return { kind: 'dated', start, zone, calendar, machineCalendars: {} };
}
