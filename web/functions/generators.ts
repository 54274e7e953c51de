import type { Core } from '../../bindings/core.js';
import { mustBe } from '../check/messages.js';
import {
  aSeed,
  checkOptions,
  doesNotApply,
  finiteFromZero,
  numberRule,
  type Rule,
  type Rules,
  wholeNumber,
} from '../check/options.js';
import type {
  LfrParameters,
  PlantedGraph,
  PlantedPartitionParameters,
  RingOfCliquesParameters,
} from '../types/generators.js';
import type { Operation } from './operation.js';

type Generator<Parameters> = Operation<[parameters: Parameters], object, Parameters, PlantedGraph>;

const aCount = wholeNumber(1);
const aShare = numberRule('a number from 0 to 1', (x) => x >= 0 && x <= 1);
const anExponent = numberRule('a number from 0 to 10', (x) => x >= 0 && x <= 10);

function checkParameters<Parameters>(
  caller: keyof Core,
  given: unknown,
  required: Partial<Rules<Parameters>>,
  optional: Partial<Rules<Parameters>> = {},
): Parameters {
  if (given === undefined) {
    const expected = `an object with ${Object.keys(required).join(', ')}`;
    throw mustBe('INVALID_OPTION', `The argument of ${caller}`, expected, given);
  }
  const misplaced: Rule = (_, name) => {
    throw doesNotApply(name, 'among the parameters; a worker call takes it in a second argument');
  };
  const rules = { ...required, ...optional, signal: misplaced } as unknown as Rules<Parameters>;
  const parameters = checkOptions(caller, given, rules);
  for (const name in required) rules[name](parameters[name], name);
  return parameters;
}

export const ringOfCliques: Generator<RingOfCliquesParameters> = {
  inputCount: 1,
  prepare: ([given]) =>
    checkParameters<RingOfCliquesParameters>('ringOfCliques', given, {
      cliques: wholeNumber(2),
      size: wholeNumber(2),
    }),
  run: (core, parameters) => core.ringOfCliques(parameters),
};

export const plantedPartition: Generator<PlantedPartitionParameters> = {
  inputCount: 1,
  prepare: ([given]) =>
    checkParameters<PlantedPartitionParameters>(
      'plantedPartition',
      given,
      { nodeCount: aCount, communitySize: aCount, degree: finiteFromZero, mixing: aShare },
      { seed: aSeed },
    ),
  run: (core, parameters) => core.plantedPartition(parameters),
};

export const lfr: Generator<LfrParameters> = {
  inputCount: 1,
  prepare([given]) {
    const parameters = checkParameters<LfrParameters>(
      'lfr',
      given,
      {
        nodeCount: aCount,
        degree: finiteFromZero,
        maxDegree: aCount,
        minSize: aCount,
        maxSize: aCount,
        mixing: aShare,
      },
      {
        degreeExponent: anExponent,
        sizeExponent: anExponent,
        weightMixing: aShare,
        weightExponent: anExponent,
        seed: aSeed,
      },
    );
    if (parameters.weightExponent !== undefined && parameters.weightMixing === undefined) {
      throw doesNotApply('weightExponent', 'without weightMixing');
    }
    return parameters;
  },
  run: (core, parameters) => core.lfr(parameters),
};
