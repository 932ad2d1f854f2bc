// The package's public entry point downloads VS Code and a browser. Its server alone does not.
declare module '@vscode/test-web/out/server/main.js' {
  import type { Server } from 'node:http';

  interface Config {
    build: { type: 'static'; location: string };
    esm: boolean;
    extensionDevelopmentPath: string;
    folderMountPath: string;
  }

  export function runServer(host: string, port: number, config: Config): Promise<Server>;
}
