import { withField } from '../cell-value';
import type { Project, Scenario } from '../project';

/** Keeps the shop and its plan, in place of any scenario of that name. Without a plan there is nothing to keep. */
export function saveScenario(project: Project, name: string): Project {
  const { timeline, jobs, changeovers, workCentres, settings, plan, scenarios } = project;
  if (!plan) return project;
  const saved: Scenario = {
    name,
    timeline,
    jobs,
    ...(changeovers && { changeovers }),
    ...(workCentres && { workCentres }),
    settings,
    plan,
  };
  const index = scenarios.findIndex((scenario) => scenario.name === name);
  return {
    ...project,
    scenarios: index < 0 ? [...scenarios, saved] : scenarios.map((old, at) => (at === index ? saved : old)),
  };
}

export function adoptScenario(project: Project, name: string): Project {
  const scenario = project.scenarios.find((candidate) => candidate.name === name);
  if (!scenario) return project;
  const { timeline, jobs, changeovers, workCentres, settings, plan } = scenario;
  const adopted = withField({ ...project, timeline, jobs, settings, plan }, 'changeovers', changeovers);
  return withField(adopted, 'workCentres', workCentres);
}

export function removeScenario(project: Project, name: string): Project {
  const scenarios = project.scenarios.filter((scenario) => scenario.name !== name);
  return scenarios.length === project.scenarios.length ? project : { ...project, scenarios };
}

/** A name that is taken changes nothing, so that no scenario is lost. */
export function renameScenario(project: Project, name: string, to: string): Project {
  const names = project.scenarios.map((scenario) => scenario.name);
  if (!names.includes(name) || names.includes(to)) return project;
  return { ...project, scenarios: project.scenarios.map((old) => (old.name === name ? { ...old, name: to } : old)) };
}
