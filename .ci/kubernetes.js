// Checks the manifests against Kubernetes' own schemas, without a cluster.
import { readFileSync } from "node:fs";
import { Deployment } from "kubernetes-models/apps/v1";
import { Service } from "kubernetes-models/v1";
import { parseAllDocuments } from "yaml";

for (const document of parseAllDocuments(readFileSync("deploy/kubernetes.yaml", "utf8"))) {
  const manifest = document.toJS();
  (manifest.kind === "Service" ? new Service(manifest) : new Deployment(manifest)).validate();
  console.log(`${manifest.kind} ${manifest.metadata.name} is valid`);
}
