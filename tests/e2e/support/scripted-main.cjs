// Starts the built app with its native dialogs, printer and file viewer replaced by ones that a test can script.
const { app, dialog, shell } = require('electron');

const script = { answers: JSON.parse(process.env.DUELINE_ANSWERS), shown: [] };
globalThis.nativeDialogs = script;

/** Records a dialog, and takes the first waiting answer of its kind. */
function show(kind, details) {
  script.shown.push({ kind, ...details });
  const index = script.answers.findIndex((answer) => kind in answer);
  return index < 0 ? undefined : script.answers.splice(index, 1)[0][kind];
}

dialog.showOpenDialog = async (...args) => {
  const file = show('open', args.at(-1));
  return { canceled: !file, filePaths: file ? [file] : [] };
};
dialog.showSaveDialog = async (...args) => {
  const file = show('save', args.at(-1));
  return { canceled: !file, filePath: file ?? '' };
};
dialog.showMessageBox = async (...args) => {
  const { buttons = [], cancelId = 0 } = args.at(-1);
  const label = show(buttons.length > 1 ? 'button' : 'message', args.at(-1));
  if (label && !buttons.includes(label)) throw new Error(`No button "${label}" among ${buttons.join(', ')}`);
  return { response: label ? buttons.indexOf(label) : cancelId };
};
shell.openPath = async (path) => show('viewer', { path }) ?? '';
app.on('web-contents-created', (_event, contents) => {
  contents.print = (options, done) => {
    show('print', { ...options, title: contents.getTitle() });
    done(true, '');
  };
});

require(process.env.DUELINE_MAIN);
