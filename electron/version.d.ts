/** The version in package.json, put in by the build. */
declare const DUELINE_VERSION: string;
