// Checks the manifests against Kubernetes' own schemas, without a cluster.
import { readFileSync } from "node:fs";
import { Deployment } from "kubernetes-models/apps/v1";
import { Service } from "kubernetes-models/v1";
import { parseAllDocuments } from "yaml";

for (const document of parseAllDocuments(readFileSync("deploy/kubernetes.yaml", "utf8"))) {
  const manifest = document.toJS();
  (manifest.kind === "Service" ? new Service(manifest) : new Deployment(manifest)).validate();
  const server = manifest.spec.template?.spec.containers.find(
    (/** @type {{ name: string }} */ container) => container.name === "server",
  );
  if (server && (server.readinessProbe.httpGet.path === "/healthz" || !server.lifecycle?.preStop)) {
    throw new Error("A server must stay ready without its database, and must have a preStop.");
  }
  console.log(`${manifest.kind} ${manifest.metadata.name} is valid`);
}
