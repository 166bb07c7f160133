import type { Column } from '../../../project/project';

export type Role = Column;

/** What else a header says about its column. */
export type Nuance =
  /** The customer's date, or a plain "due date". Beside one, a "Deadline" is the hard kind. */
  | 'promised'
  | 'deadline-or-due'
  /** Leaves the setup out. */
  | 'run-only'
  /** Means this only in the papers' plain tables: elsewhere a weight is in kilograms. */
  | 'plain-only'
  /** Means this only when nothing else gives the duration. */
  | 'last-resort'
  /** Counts only what is still to do. */
  | 'remaining'
  /** Is ticked when the job is done, or else counts the pieces that are. */
  | 'tick-or-count'
  /** Means this only when its cells are names: a "Line" may also number the lines of an order. */
  | 'names-only'
  /** A supplier's time for one operation, or else the whole order's. */
  | 'lead-time'
  /** Passes after the job that it stands beside. */
  | 'follows'
  /** Names the jobs that wait for this one. */
  | 'successors'
  /** Counts cycles, so it is a quantity only beside the time of one. */
  | 'cycles'
  /** Counts the pieces in a unit of time. */
  | 'pace';

type Tier = string | readonly [headers: string, nuance: Nuance];

export type Vocabulary = Partial<Record<Role, readonly Tier[]>>;

/**
 * Headers for each role, best tier first. Case, punctuation, a unit, a closing "number" or "date" and an opening
 * "planned" do not count: see `header-meaning.ts`. An order and a step are found among the headers for `job` and
 * `operation`: see `route-columns.ts`. New headers go into `further-vocabulary.ts`.
 */
export const VOCABULARY: Vocabulary = {
  job: [
    'job, job card, work order, workorder, wo, arbeitsauftrag',
    `production order, prod order, manufacturing order, mfg order, mo, shop order, process order, works order,
     fertigungsauftrag, produktionsauftrag, betriebsauftrag, werkstattauftrag, prozessauftrag, fert auftrag,
     prod auftrag, fa, fauf, aufnr`,
    'order, auftrag, auftr, planned order, planauftrag',
    'id, job name, order name, task, aufgabe, ticket',
    'reference, ref, referenz, no, nr, number, nummer, j, i',
    'po, purchase order, sales order, customer order, so, kundenauftrag, bestellung, bestell, batch, lot, charge, los',
    'name, document no, belegnummer, belegnr',
  ],
  operation: [
    'op, opr, oper, opr seq, oper seq, op seq, operation seq, operation sequence, vornr, avo, ag, afo',
    'operation, vorgang, vrg, arbeitsgang, activity, operation/activity, oper/activity, oper/act, arbeitsfolge, arbeitsschritt, step, routing step',
    'seq, sequence',
  ],
  lag: ['lag'],
  tool: ['tool, tools, mould, mold, die, werkzeug', 'tooling, fixture, jig, vorrichtung, spritzform, gussform'],
  machine: [
    'machine, maschine, maschinen, masch, m/c, machine center, machine centre',
    'work center, work centre, work ctr, work cntr, wrk ctr, wc, workstation, arbeitsplatz, arb platz, arbpl',
    'resource, ressource, machine name, work center name, work centre name, workstation name, anlage, equipment',
    `resource group, resource grp, res grp, machine group, maschinengruppe, arbeitsplatzgruppe, arbeitsplatzgruppen,
     production line, prod line, fertigungslinie, linie, work cell, station, arbeitsstation, press`,
  ],
  duration: [
    `duration, dur, dauer, job duration, job time, total time, work time, working time, work content, required time,
     time required, time needed, capacity need, needed time, gesamtzeit, gesamtdauer, auftragszeit, auftragsdauer,
     belegungszeit, arbeitszeit, kapazitätsbedarf, zeitbedarf, p, pj, p j, pi, p i`,
    [
      `processing time, process time, proc time, processing, run time, running time, production time, prod time,
       machine time, machining time, operation time, op time, bearbeitungszeit, bearbeitungsdauer, bearbeitung,
       laufzeit, fertigungszeit, produktionszeit, maschinenzeit, ausführungszeit`,
      'run-only',
    ],
    'standard time, std time, planned time, estimated time, est time, vorgabezeit, sollzeit, planzeit, aufwand, effort',
    ['remaining time, time remaining, remaining duration, time left, restzeit, restdauer, restlaufzeit', 'remaining'],
    ['time, zeit, labor time, labour time, workload, work, load', 'last-resort'],
  ],
  quantity: [
    `quantity, qty, order quantity, order qty, ordered quantity, qty ordered, quantity ordered, prod qty, job qty,
     production quantity, production qty, quantity to produce, qty to produce, qty to manufacture, for quantity,
     target quantity, target qty, menge, auftragsmenge, sollmenge, stückzahl, fertigungsmenge, gamng`,
    `operation quantity, operation qty, run qty, input quantity, required quantity, required qty, item quantity,
     product qty, lot size, batch size, pieces, pcs, vorgangsmenge, gesamtmenge, bestellmenge, losgröße, anzahl,
     stück, stk, mgvrg`,
    [
      `remaining quantity, remaining qty, qty remaining, quantity remaining, open quantity, open qty, qty left,
       outstanding quantity, outstanding qty, restmenge, offene menge`,
      'remaining',
    ],
  ],
  time_per_piece: [
    `time per piece, time each, piece time, unit time, unit run time, cycle time, cycle, stückzeit, stückzeit te,
     einzelzeit, zykluszeit, taktzeit, takt, te`,
  ],
  setup_time: [
    'setup time, setup, set time, setup duration, rüstzeit, rüsten, rüstdauer, rüstzeit tr, einrichtzeit, tr',
    'changeover time, make ready',
  ],
  quantity_done: [
    `quantity done, qty done, done qty, done quantity, completed qty, completed quantity, qty completed, qty complete,
     quantity completed, finished quantity, finished qty, produced qty, produced quantity, quantity produced,
     qty produced, manufactured qty, confirmed yield, yield, gutmenge, fertigmenge, istmenge, gefertigte menge,
     fertige menge, rückgemeldete menge, rückgemeldete gutmenge, fertig gestellte menge, lmnga`,
    `qty made, quantity made, pieces done, pieces made, total completed qty, output quantity, yield confirmed,
     confirmed quantity gmein, menge fertig, bereits gefertigt, produzierte menge, hergestellte menge, gemeldete menge,
     rückgem gutmenge`,
    'delivered quantity, delivered qty, quantity delivered, gelieferte menge',
  ],
  state: [
    'state, job state, status, job status, zustand',
    'order status, system status, auftragsstatus',
    [
      `done, complete, completed, finished, closed, made, produced, job complete, job closed, op complete, erledigt,
       fertig, gefertigt, abgeschlossen`,
      'tick-or-count',
    ],
  ],
  due: [
    [
      `need, need by, needed, needed by, required, required by, req by, req, req due, request, requested, requirement,
       requirements, requested delivery, req delivery, required delivery, customer due, customer need, customer need by,
       customer request, customer requested, customer required, customer requested delivery, customer delivery,
       customer date, want, wanted, wunschtermin, wunschdatum, wunschliefertermin, wunschlieferdatum, kundentermin,
       kundenwunschtermin, kundenwunsch, bedarfstermin, bedarfsdatum, gewünschtes lieferdatum, vdatu`,
      'promised',
    ],
    [
      `delivery, expected delivery, promised delivery, promise, promised, commitment, liefertermin, lieferdatum,
       zugesagter termin, zugesagtes lieferdatum, bestätigter termin, edatu`,
      'promised',
    ],
    [
      `due, due by, job due, order due, fällig, fälligkeit, fälligkeitsdatum, fälligkeitstermin, termin, solltermin,
       d, dj, d j, di, d i`,
      'promised',
    ],
    [
      'ship by, ship date, shipping date, shipment date, finish by, complete by, target date, due time, eta, po eta, order eta, versandtermin, versanddatum',
      'promised',
    ],
    ['deadline, frist, stichtag', 'deadline-or-due'],
    `basic finish, basic fin, bas fin, bsc fin, basic end, finish date basic, order finish, eckendtermin, eckende, eckenddatum,
     gltrp, endtermin, fertigstellungstermin, fertigstellung, fertigtermin`,
    `scheduled finish, sched finish, scheduled end, planned end, planned finish, expected end, latest finish,
     latest end, end date, ending date, finish date, completion date, enddatum, terminiertes ende, term ende,
     geplantes ende, spätestes ende, sp ende, gltrs`,
    'scheduled date, sched date, planned date, plantermin, geplantes datum',
  ],
  deadline: [
    `hard deadline, hard due, firm deadline, must finish by, drop dead, no later than, not later than, harte frist,
     spätester termin, spätestens, fixtermin`,
  ],
  release: [
    `release, release time, ready date, ready time, available, available from, earliest start, not before, start no earlier than,
     material available, material availability, material ready, material date, frühester start, frühester beginn,
     frühester starttermin, frühestens, verfügbar ab, material verfügbar, freigabe, freigabedatum, freigabetermin,
     start not before, materialverfügbarkeit, material verfügbar ab, r, rj, r j`,
    'earliest start time',
  ],
  pinned_start: ['pinned start, fixed start, locked start, fester start, fixierter start, fixstart'],
  early_cost: [
    `early cost, earliness cost, earliness penalty, earliness weight, early penalty, early weight, holding cost,
     verfrühungskosten`,
    ['alpha, α', 'plain-only'],
  ],
  late_cost: [
    `late cost, lateness cost, tardiness cost, tardiness penalty, tardiness weight, late weight, delay cost,
     verspätungskosten, verzugskosten`,
    ['w, wj, w j, wi, w i, weight, weights, gewicht, beta, β', 'plain-only'],
  ],
  late_fee: ['late fee, fixed penalty, vertragsstrafe, konventionalstrafe, pönale, verspätungsgebühr'],
  family: [
    'family, setup family, setup group, changeover group, setup class, familie, rüstfamilie, rüstgruppe',
    'product family, part family, produktfamilie, teilefamilie',
  ],
  after: ['after, predecessor, predecessors, depends on, blocked by, vorgänger'],
};
