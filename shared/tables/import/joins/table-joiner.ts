import type { WorkCentre } from '../../../project/project';
import type { TimeKind } from '../../cells/notation';
import type { Worksheet } from '../../files/sheet';
import { headerUnit } from '../columns/header-meaning';
import type { ImportReport } from '../import-report';
import type { ImportAnswers, ImportContext, Joins } from '../import-result';
import type { Draft } from '../jobs/read-jobs';
import type { ChosenTable } from '../read-columns';
import { routeOrders } from '../routings/route-orders';
import { withPoolsListed } from '../work-centres/shared-members';
import { findFamilies, giveFamilies, withFamilies } from './job-families';
import { findChangeovers, joinChangeovers } from './join-changeovers';
import { findRoutings, hasTimes, type FoundRoutings } from './find-routings';
import { joinRoutings } from './join-routings';
import { joinWorkCentres, likelyWorkCentres } from './join-work-centres';
import { openOtherTables, type OtherTable } from './other-tables';

interface Joined {
  readonly joins?: Joins;
  /** The names of the sheets that were read. */
  readonly used: readonly string[];
}

const NOTHING_TO_JOIN =
  'It has no routings, work centres or changeovers for these jobs. Routings need a header such as "part, operation, machine, setup_time, time_per_piece".';

const names = (tables: readonly OtherTable[]): string[] => tables.map(({ name }) => name);

/**
 * Joins the other sheets and files to a list of jobs, in three stages: work centres tell how to read the jobs, the
 * jobs' kind of time how to read the routings, and their operations which work centres and changeovers matter.
 */
export class TableJoiner {
  readonly workCentres: readonly WorkCentre[];
  readonly likelyKind: TimeKind | undefined;
  private readonly tables: readonly OtherTable[];
  private readonly found: readonly FoundRoutings[];
  private routed: ReturnType<typeof joinRoutings> = {};

  constructor(
    private readonly orders: ChosenTable,
    sheets: readonly Worksheet[],
    private readonly answers: ImportAnswers,
    private readonly context: ImportContext,
    private readonly report: ImportReport,
  ) {
    // A script that names its sheet gets that sheet alone, if it can be planned so.
    const needs = report.audience === 'command-line' && answers.sheet !== undefined ? 'flag' : 'evidence';
    this.tables = openOtherTables(sheets, context.moreFiles ?? [], answers, report).map((table) =>
      table.file === undefined && hasTimes(orders, answers) ? { ...table, needs } : table,
    );
    this.found = findRoutings(this.tables, orders, answers, report);
    this.workCentres = [...(context.workCentres ?? []), ...likelyWorkCentres(this.besideRoutings(), answers, report)];
    this.likelyKind =
      context.likelyKind ?? (this.found.some(({ headed }) => headed.headers.some(headerUnit)) ? 'dated' : undefined);
  }

  private besideRoutings(): OtherTable[] {
    return this.tables.filter((table) => !this.found.some((one) => one.table === table));
  }

  /** What gives the orders their operations, if they can have any. */
  readRoutings(orders: ChosenTable, kind: TimeKind): ((orders: Draft[]) => Draft[]) | undefined {
    const { context, workCentres, report } = this;
    // The project's times are seconds or bare numbers, and mean nothing in a plan of the other kind.
    const routings = (context.likelyKind ?? kind) === kind ? context.routings : undefined;
    this.routed = joinRoutings(
      this.found,
      orders,
      { ...this.answers, kind },
      { ...context, workCentres, routings },
      report,
    );
    const { source } = this.routed;
    return source && ((drafts) => routeOrders(drafts, source, report));
  }

  finish(jobs: readonly Draft[], kind: TimeKind): Joined {
    const { answers, context, report, tables } = this;
    const { source, shown } = this.routed;
    const matrices = findChangeovers(this.besideRoutings(), jobs, answers, report);
    const known = [...matrices.flatMap(({ families }) => families), ...(context.families ?? [])];
    const families = answers.columns?.family === undefined ? findFamilies(jobs, known, tables, report) : undefined;
    if (families) giveFamilies(jobs, families, report);
    const isByPart = families && families.header === source?.header;
    const routings =
      this.routed.routings && isByPart ? withFamilies(this.routed.routings, families) : this.routed.routings;

    const rest = this.besideRoutings().filter(
      (table) => !matrices.some(({ sheet, isMatrix }) => isMatrix && sheet === table),
    );
    const {
      sheet: centreSheet,
      pools = new Map(),
      ...centres
    } = joinWorkCentres(rest, { jobs, routings }, kind, answers, report);
    for (const job of pools.size > 0 ? jobs : []) {
      const listed = withPoolsListed({ ...job }, pools);
      delete job.otherMachines;
      delete job.otherDurations;
      Object.assign(job, listed);
    }
    const kept = routings?.map(({ part, steps }) => ({
      part,
      steps: steps.map((step) => withPoolsListed(step, pools)),
    }));
    const workCentres = [...this.workCentres, ...(centres.workCentres ?? [])];
    const toChange = { jobs, workCentres, kind, isComplete: !source };
    const { sheets, changeovers } = joinChangeovers(matrices, toChange, answers, report);
    const read = {
      routings: shown ? this.found.map(({ table }) => table) : [],
      workCentres: centreSheet ? [centreSheet] : [],
      changeovers: sheets,
    };
    const used = [...Object.values(read).flat(), ...(families?.table ? [families.table] : [])];
    for (const file of new Set(tables.flatMap((table) => table.file ?? []))) {
      if (!used.some((table) => table.file === file)) report.problem(`${file}: ${NOTHING_TO_JOIN}`);
    }
    if (tables.length === 0 && !source) return { used: [] };
    const joins = {
      tables: names(tables),
      read: { routings: names(read.routings), workCentres: names(read.workCentres), changeovers: names(sheets) },
      part: source?.header,
      listsOrders: source?.isByOrder === false && this.orders.choice.operation === undefined,
      routingTable: shown,
      shop: { routings: kept, changeovers, ...centres },
    };
    return { joins, used: names(used) };
  }
}
