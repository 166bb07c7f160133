import { quoted } from '../../cells/read-cell';
import type { ColumnChoice } from './choose-columns';
import type { ImportReport } from '../import-report';
import { isPerCycle } from './cycle-headers';
import { englishKey, headerMeaning } from './header-meaning';
import type { ImportAnswers } from '../import-result';

const BUSINESS_CENTRAL = /^(?:prodorderno|routingno|routingreferenceno|fanr|arbeitsplannr|runtimeunitofmeas.*)$/;

/**
 * "Run Time" is per piece in Business Central, and for the whole job in most other lists. Beside a quantity and a
 * setup time it could be either. A "Batch duration" beside a batch size is for each batch.
 */
export function settleRunTime(
  choice: ColumnChoice,
  headers: readonly string[],
  answers: ImportAnswers,
  report: ImportReport,
  hasQuantities = false,
): ColumnChoice {
  const { duration, ...others } = choice;
  const isOpen =
    (hasQuantities || 'quantity' in choice) && !('time_per_piece' in choice) && answers.columns?.duration === undefined;
  if (duration === undefined || !isOpen || answers.columns?.time_per_piece === null) return choice;
  const header = headers[duration];
  const countsCycle = (name: string, index: number): boolean => index !== choice.quantity && isPerCycle(name, header);
  if (headers.some(countsCycle)) return { ...others, time_per_piece: duration };
  const isBusinessCentral = headers.some((name) => BUSINESS_CENTRAL.test(englishKey(name)));
  if (isBusinessCentral && /^(?:runtime|bearbeitungszeit)/.test(englishKey(header))) {
    report.notice(`${quoted(header)} is read as the time per piece, as Business Central has it.`);
    return { ...others, time_per_piece: duration };
  }
  if (englishKey(header).startsWith('runtime') && 'setup_time' in choice) {
    const flags = `Choose with --column "duration=${header}" or --column "time_per_piece=${header}".`;
    report.ask({
      message: `${quoted(header)} could be for the whole job, or for one piece. ${report.remedy(flags, 'Which is it?')}`,
      column: 'duration',
      choices: [
        { label: 'For the whole job', answer: { columns: { duration: header } } },
        { label: 'For one piece', answer: { columns: { time_per_piece: header } } },
      ],
    });
  }
  return choice;
}

/** A total includes the cleaning, and so does a duration that includes the setup. */
export function includesCleanup({ duration, setup_time }: ColumnChoice, headers: readonly string[]): boolean {
  if (duration === undefined) return false;
  const includesSetup = setup_time !== undefined && headerMeaning(headers[duration])?.nuance !== 'run-only';
  return includesSetup || /total|gesamt/.test(englishKey(headers[duration]));
}

/** A job's duration includes its setup, but a "Processing time" beside a "Setup time" does not. */
export function leavesSetupOut(
  { duration, setup_time }: ColumnChoice,
  headers: readonly string[],
  report: ImportReport,
): boolean {
  if (duration === undefined || setup_time === undefined) return false;
  const [run, setup] = [quoted(headers[duration]), quoted(headers[setup_time])];
  const meaning = headerMeaning(headers[duration]);
  const isLeftOut = meaning?.nuance === 'run-only' && !/total|gesamt/.test(englishKey(headers[duration]));
  if (isLeftOut) report.notice(`A job's duration is ${setup} plus ${run}.`);
  else if (meaning?.rank !== -1 && !setup.includes('setup_time')) report.notice(`${run} is taken to include ${setup}.`);
  return isLeftOut;
}
