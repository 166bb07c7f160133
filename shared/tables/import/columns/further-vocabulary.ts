import type { Vocabulary } from './vocabulary';

/**
 * Headers that count only where `VOCABULARY` gives no meaning, and rank behind all of its own. So adding one changes no
 * column that was read before. The text of such a column is kept in `Job.formerExtras`.
 */
export const FURTHER_VOCABULARY: Vocabulary = {
  job: [
    'planned manufacturing order, planned production order, work order name, job order, mfg job, production id, production',
  ],
  operation: [
    `operation name, op name, op code, operation description, op description, op desc, operation short text,
     operation service, process, process name, process description, process operation, operation type, job operation, process step, step name, stage, routing operation, prozessschritt,
     work orders/work order, work orders/operation`,
    `step seq, step sequence, step order, operation order, op order, sequence order, routing seq, routing sequence,
     routing order, route order, route step, process seq, process sequence, reihenfolge, folge`,
  ],
  machine: [
    `machines, work centers, work centres, workstations, eligible machines, allowed machines, possible machines,
     compatible machines, capable machines, candidate machines, machine options, eligible resources, wc vendor,
     eligible work centers, eligible work centres, machine assigned, assigned to machine, mach, wc name,
     allowed machine, eligible machine, usable machines, machine tool, operation work center, operation machine, processing machine, work center group, production line name`,
    `assigned line, line assigned, processing line, assigned station, line name,
     assembly line, packaging line, workstation type, machine type`,
    ['line, cell', 'names-only'],
  ],
  duration: [
    'est total time, estimated total time, planned total time, est time total, allocated time, budgeted time, quoted time, normal duration',
    'work orders/expected duration, operations/expected duration',
    `production duration, operation duration, operation work time, work duration, allocated capacity, required capacity,
     capacity requirement, capacity requirements, job time, scheduled time, sched time`,
    ['rem time', 'remaining'],
    [
      `est run time, planned run time, run duration, runtime, processing duration, operation processing time,
      machine processing time, machine work time, machine time, operation time, process processing time`,
      'run-only',
    ],
  ],
  quantity: [
    'make quantity, make qty, qty required, quantity required, qty req, qty target, qty production, lot qty, units to produce',
    `requested quantity, manufacturing order quantity, production order quantity, work order quantity, part quantity,
     batch quantity, processing quantity, scheduled quantity, order production quantity, demand quantity, demand qty,
     qty to make, quantity to make, wo qty, mo qty, build qty, start qty, demand, order pieces,
     pieces no, pieces count, no of pieces, number of pieces, qty released, released qty`,
    ['qty due, balance qty, balance quantity, qty open, quantity open', 'remaining'],
    ['batches, no of batches, number of batches, batch count, anzahl chargen', 'cycles'],
  ],
  time_per_piece: [
    'time per cycle, time per batch, batch time, batch cycle time, shot time, chargenzeit',
    'per cycle, per batch, per load, per shot, time per load, time per shot, shot cycle, mould cycle, mold cycle',
    'machine cycle time, production cycle time, operation cycle time, processing cycle time, cycle duration, ideal cycle time, ct time',
    'unit processing time, unit process time, unit production time, unit machine time, unit duration, piece run time, run each, run time each, each time',
  ],
  setup_time: [
    'est set time, setup time required, machine setup time, operation setup time, changeover duration',
    'prep time, s/u',
    'setup per batch, setup per lot, setup per order, setup per run, setup time per batch, setup time per lot, setup time per order',
  ],
  state: [
    'operation status, op status, production status, production order status, manufacturing order status, work order status',
  ],
  due: [
    'latest finish date execution, latst finish date exectn, date scheduled to finish, date finished planned, sched end, finish, end',
    'planned end time, planned finish time, expected end time, scheduled end time, scheduled finish time',
    'planned delivery, estimated delivery, estimated end, production end, order end, operation end, planned production end, requested end, required end, customer deadline, delivery deadline, end deadline',
  ],
  after: [
    `dependencies, dependency, depends, dependent on, prerequisite, prerequisites, preceded by, predecessor job,
     predecessor jobs, predecessor task, predecessor ids, predecessor operation, preceding job, previous job,
     prerequisite job, depends on job, preceding operation, dependency ids, previous task, previous operation,
     operation predecessor, task predecessor, waits for, must follow, abhängigkeit, abhängigkeiten`,
  ],
  lag: [
    'lag time, time lag, wait before, delay before',
    [
      `lead, lead time, outside time, outside lead time, vendor lead time, supplier lead time, subcontract time, days out,
       vendor time, subcontract lead time, outsource time, outside processing time, turnaround,
       turnaround time, vendor turnaround, supplier turnaround, supplier time, outside lead, outside service time,
       external processing time, planned delivery time, planlieferzeit, fremdbearbeitungszeit`,
      'lead-time',
    ],
    [
      `move time, wait time, transfer time, transport time, transit time, travel time, drying time, dry time, curing time,
       cure time, cooling time, abkühlzeit, wait after, delay after, post op time, transportzeit, liegezeit, übergangszeit, trockenzeit`,
      'follows',
    ],
  ],
};
