// Checks the objects on standard input against Kubernetes' own schemas.
import { readFileSync } from "node:fs";
import { parseAllDocuments } from "yaml";

const objects = parseAllDocuments(readFileSync(0, "utf8")).map((document) => document.toJS());
if (objects.length === 0) throw new Error("there is nothing to validate");
for (const object of objects) {
  const models = await import(`kubernetes-models/${object.apiVersion}/${object.kind}`);
  new models[object.kind](object).validate();
  console.log(`${object.kind} ${object.metadata.name} is valid`);
}
