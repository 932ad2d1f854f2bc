export const isBundled: boolean;
export function inPackage(path: string): string;
export function requireUnbundled(name: string): unknown;
export function loadWebTreeSitter(): Promise<unknown>;
