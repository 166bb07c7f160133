import { app } from 'electron';
import { runCommandLine } from './cli/run-command-line';
import { printToPdf } from './files/printing';
import { portableRefusal } from './portable';
import { superviseSolver } from './solver/supervisor';
import { startSolverProcess } from './solver/utility-process';
import { systemLocale } from './system-locale';
import { showLaunchRefusal } from './window/launch-refusal';

/** The command line inside the desktop program, which adds PDF. It opens no window and leaves a running one alone. */
export async function runSubcommand(args: string[]): Promise<void> {
  app.disableHardwareAcceleration();
  // Closing the hidden page that makes a PDF must not end the program.
  app.on('window-all-closed', () => undefined);
  await app.whenReady();
  app.dock?.hide();

  const supervisor = superviseSolver(startSolverProcess);
  let refusal: string | undefined;
  const exitCode = await runCommandLine(args, {
    version: DUELINE_VERSION,
    locale: systemLocale(),
    refusePath: (file) => (refusal = portableRefusal(file)),
    printPdf: printToPdf,
    async solver(request, watch) {
      const { outcomes, failure } = await supervisor.solve(request, watch);
      if (!outcomes) throw new Error(failure);
      if (failure) console.error(failure);
      return outcomes;
    },
  });
  supervisor.endAll();
  if (refusal) await showLaunchRefusal(refusal);
  app.exit(exitCode);
}
