import { parse } from './parse.mjs';

const worker = new Worker(new URL('./worker.mjs', import.meta.url), { type: 'module' });
const inWorker = new Promise((resolve) => {
  worker.onmessage = ({ data }) => resolve(data);
  worker.onerror = ({ message }) => resolve(`did not start: ${message}`);
});
Promise.all([parse(), inWorker]).then(([page, worker]) => {
  document.body.textContent = `page: ${page}; worker: ${worker}`;
});
