/** Meant for Chromium, Node or macOS, which have already read them. */
const RUNTIME_SWITCH =
  /^(--(no-sandbox|user-data-dir|lang|inspect|remote-debugging|log-net-log|headless|ozone-|enable-|disable-)|-psn_)/;

/** What the user typed after the program's name. From source, Electron is first told which script to run. */
export function userArguments(argv: readonly string[], fromSource: boolean): string[] {
  const script = fromSource ? argv.findIndex((argument, index) => index > 0 && !argument.startsWith('-')) : 0;
  return argv.slice(script + 1).filter((argument) => !RUNTIME_SWITCH.test(argument));
}
