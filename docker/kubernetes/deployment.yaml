apiVersion: apps/v1
kind: Deployment
metadata:
  name: gusset
spec:
  replicas: 3
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gusset
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gusset
    spec:
      automountServiceAccountToken: false
      # These would add variables named GUSSET_*, which is where Gusset's settings are.
      enableServiceLinks: false
      # Ten seconds to leave the Service, and twenty to finish the requests in hand.
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gusset
      containers:
        - name: gusset
          image: gusset
          ports:
            - name: http
              containerPort: 8080
          envFrom:
            - configMapRef:
                name: gusset
            - secretRef:
                name: gusset
          resources:
            requests:
              cpu: 500m
              memory: 640Mi
            limits:
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          # Ready once, so the database has been reached. An upgrade may need these ten minutes.
          startupProbe:
            httpGet:
              path: /q/health/ready
              port: http
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 200
          # Not /ready: all servers lose the database together, and must stay in service to tell students so.
          readinessProbe:
            httpGet:
              path: /q/health/live
              port: http
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            preStop:
              exec:
                command: [sleep, "10"]
          volumeMounts:
            - name: scratch
              mountPath: /tmp
      volumes:
        - name: scratch
          emptyDir:
            sizeLimit: 2Gi
