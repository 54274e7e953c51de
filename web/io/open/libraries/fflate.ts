// Loaded when a file needs it. It imports nothing of ours, since a bundler that does not split its
// output can no longer trim what a file that is loaded late imports.
export { Gunzip, gunzipSync, Inflate } from 'fflate';
