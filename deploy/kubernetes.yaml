# Needs a PostgreSQL, the image of deploy/Dockerfile in your registry, and a secret:
#   kubectl create secret generic rcanalysis --from-literal=postgres='Host=...' --from-literal=api-keys='name:key'
apiVersion: apps/v1
kind: Deployment
metadata:
  name: rcanalysis-server
spec:
  replicas: 2
  selector:
    matchLabels: { app: rcanalysis-server }
  template:
    metadata:
      labels: { app: rcanalysis-server }
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise add variables that start with RCANALYSIS_.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: server
          image: rcanalysis:0.1.0
          args: [serve, --workers, "0"]
          env:
            - name: RCANALYSIS_POSTGRES
              valueFrom:
                secretKeyRef: { name: rcanalysis, key: postgres }
            - name: RCANALYSIS_API_KEYS
              valueFrom:
                secretKeyRef: { name: rcanalysis, key: api-keys }
          ports:
            - { name: http, containerPort: 8080 }
            - { name: grpc, containerPort: 8081 }
          startupProbe:
            httpGet: { path: /livez, port: http }
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: { path: /livez, port: http }
            timeoutSeconds: 5
          # Not /healthz: analyses need no database, and every server would fail that check together.
          readinessProbe:
            httpGet: { path: /livez, port: http }
            timeoutSeconds: 5
          lifecycle:
            # Calls still arrive until every proxy has heard that the pod is going.
            preStop:
              exec: { command: [sleep, "5"] }
          resources:
            requests: { cpu: "1", memory: 256Mi }
            limits: { cpu: "2", memory: 2Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: rcanalysis-worker
spec:
  replicas: 2
  selector:
    matchLabels: { app: rcanalysis-worker }
  template:
    metadata:
      labels: { app: rcanalysis-worker }
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise add variables that start with RCANALYSIS_.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: worker
          image: rcanalysis:0.1.0
          args: [worker]
          env:
            - name: RCANALYSIS_POSTGRES
              valueFrom:
                secretKeyRef: { name: rcanalysis, key: postgres }
          resources:
            requests: { cpu: "2", memory: 256Mi }
            limits: { cpu: "2", memory: 2Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
---
apiVersion: v1
kind: Service
metadata:
  name: rcanalysis
spec:
  selector: { app: rcanalysis-server }
  ports:
    - { name: http, port: 8080, targetPort: http }
    - { name: grpc, port: 8081, targetPort: grpc, appProtocol: kubernetes.io/h2c }
