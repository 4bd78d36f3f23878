// Writes the API reference to tmp/reference, from where the demo's build and server take it.
import { readReference } from './project.ts';

const FOLDER = 'tmp/reference';

const { app, project } = await readReference();
await app.generateDocs(project, FOLDER);
if (app.logger.hasErrors()) {
  throw new Error('TypeDoc could not write the reference.');
}
console.log(`The reference is in ${FOLDER}/index.html.`);
