// An import would build these parsers' tables at every start, and import() would make the whole importer asynchronous.
exports.loadParsers = () => require('./parsers.mjs');
