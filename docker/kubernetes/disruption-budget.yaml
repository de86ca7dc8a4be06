apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gusset
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gusset
