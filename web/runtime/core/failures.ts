// A core's failure, which comes as data, as the error that users see.
import type { CoreFailure } from '../../../bindings/core.js';
import { CommunityError } from '../../errors.js';

export function isFailure(output: unknown): output is CoreFailure {
  return typeof output === 'object' && output !== null && 'failure' in output;
}

export function errorOf({ failure, message }: CoreFailure): CommunityError {
  const pieces = message.map((piece) =>
    typeof piece === 'string' ? piece : Number(piece.number.toPrecision(piece.digits)),
  );
  return new CommunityError(failure === 'CANCELLED' ? 'WASM_FAILED' : failure, pieces.join(''));
}
