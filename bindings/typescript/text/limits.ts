/** The largest file that the command line and the server read. */
export const MAX_SOURCE_MEBIBYTES = 16;
