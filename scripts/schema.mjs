// `npm run schema`: prints the JSON Schema of a config, made from the type `Config`. The type's comments become the
// help that an editor shows. `schema.json` lies at the top of the package, since editors do not read `exports`.
import { createGenerator } from 'ts-json-schema-generator';

const generator = createGenerator({
  path: 'src/core/public-types.ts',
  expose: 'all',
  topRef: false,
  markdownDescription: true,
  skipTypeCheck: true,
});
console.log(JSON.stringify(generator.createSchema('Config'), null, 2));
