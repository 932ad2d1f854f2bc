// @ts-check
// Usage: setup.mjs [TARGET...]. Installs the dependencies if need be, then runs build.ts.

import { installDependencies, runOrExit } from './dependencies.mjs';

installDependencies('.');
runOrExit(process.execPath, ['--import', 'tsx', 'scripts/build.ts', ...process.argv.slice(2)]);
