// Loaded when a file needs it, as fflate.ts is.
export { parquetHeader } from 'hyparquet/src/column.js';
export { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
export { parquetReadColumn } from 'hyparquet/src/read.js';
