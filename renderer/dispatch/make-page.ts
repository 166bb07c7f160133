import type { Plan } from '../../shared/project/plan';
import type { Project } from '../../shared/project/project';
import { dispatchPage } from '../../shared/tables/print/dispatch-page';
import type { PageOptions, PrintablePage } from '../../shared/tables/print/printable-page';
import { reportPage } from '../../shared/tables/print/report-page';
import { routeCardsPage, type RouteCardOptions } from '../../shared/tables/print/route-cards-page';

const PAGES = { 'dispatch list': dispatchPage, 'route cards': routeCardsPage, report: reportPage };
export type PageKind = keyof typeof PAGES;

/** The project comes as JSON, which the window hands to a worker several times faster than it would the objects. */
export function makePage(kind: PageKind, projectJson: string, options: RouteCardOptions & PageOptions): PrintablePage {
  const project = JSON.parse(projectJson) as Project & { readonly plan: Plan };
  return PAGES[kind](project, project.plan, options);
}
