// npm run build: compiles the core and bundles the package around it.
import { buildPackage, wasmBuild } from './lib/builds.mjs';
import { setUp } from './lib/setup.mjs';
import { main } from './lib/steps.mjs';

await main(async () => {
  await setUp(wasmBuild.tools);
  // Imported only now, since it needs the packages that were just installed.
  (await import('./lib/generated.mjs')).writeGeneratedSources();
  await buildPackage();
});
