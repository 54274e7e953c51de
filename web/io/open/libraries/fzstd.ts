// Loaded when a file needs it, as fflate.ts is.
export { decompress } from 'fzstd';
