import { inProject } from '../../../scripts/project.js';

/** What goes into the .vsix. `code --extensionDevelopmentPath` runs it as it is. */
export const STAGE = inProject('build/vscode/extension');
export const VSIX = inProject('build/carbon-syntax.vsix');
