import { parse } from './parse.mjs';

parse().then((result) => postMessage(result));
