// @ts-check
// Installs what builds and tests the VS Code extension, which the root install leaves out.

import { installDependencies } from './dependencies.mjs';

installDependencies('.');
installDependencies('editors/vscode');
