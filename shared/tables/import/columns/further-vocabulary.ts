import type { Vocabulary } from './vocabulary';

const ENGLISH_AND_GERMAN: Vocabulary = {
  operation: [
    `operation name, op name, op code, operation description, op description, op desc, operation short text,
     operation service, process, process name, process step, step name, stage, routing operation, prozessschritt`,
    `step seq, step sequence, step order, operation order, op order, sequence order, routing seq, routing sequence,
     route step, process seq, process sequence, reihenfolge, folge`,
  ],
  machine: [
    `machines, work centers, work centres, workstations, eligible machines, allowed machines, possible machines,
     compatible machines, capable machines, candidate machines, machine options, eligible resources, wc vendor`,
    'assigned line, assigned station, line name, assembly line, packaging line, workstation type, machine type',
    ['line, cell', 'names-only'],
  ],
  duration: [
    'est total time, estimated total time, planned total time, est time total, allocated time, budgeted time, quoted time, normal duration',
    ['est run time, planned run time, run duration, runtime', 'run-only'],
  ],
  quantity: [
    'make quantity, make qty, qty required, quantity required, qty req, qty target, qty production, lot qty, units to produce',
  ],
  time_per_piece: ['time per cycle, time per batch, batch time, batch cycle time, shot time, chargenzeit'],
  setup_time: ['est set time, setup time required, machine setup time'],
  due: [
    'latest finish date execution, latst finish date exectn, date scheduled to finish, date finished planned, finish, end',
  ],
  after: [
    `dependencies, dependency, depends, dependent on, prerequisite, prerequisites, preceded by, predecessor job,
     predecessor jobs, predecessor task, predecessor ids, predecessor operation, preceding job, previous job,
     previous operation, waits for, must follow, abhängigkeit, abhängigkeiten`,
  ],
  lag: [
    'lag time, time lag, wait before, delay before',
    [
      'lead, lead time, outside time, outside lead time, vendor lead time, supplier lead time, subcontract time, days out',
      'lead-time',
    ],
    [
      `move time, wait time, transfer time, transport time, transit time, travel time, drying time, dry time, curing time,
       cure time, wait after, delay after, post op time, transportzeit, liegezeit, übergangszeit, trockenzeit`,
      'follows',
    ],
  ],
};

const PORTUGUESE: Vocabulary = {
  job: ['ordem, ordem de produção, ordem de fabricação, ordem de serviço'],
  operation: ['operação, operacao'],
  machine: ['centro trabalho, centro de trabalho, centrab, máquina, maquina'],
  duration: ['duração, duracao, duração normal', 'trabalho'],
  quantity: ['quantidade, qtd, quantidade da ordem'],
  due: [['data de entrega', 'promised'], 'data base fim, data base do fim'],
};

/**
 * Headers that count only where `VOCABULARY` gives no meaning, and rank behind all of its own. So adding one changes no
 * column that was read before. The text of such a column is kept in `Job.formerExtras`.
 */
export const FURTHER_VOCABULARIES: readonly Vocabulary[] = [ENGLISH_AND_GERMAN, PORTUGUESE];
