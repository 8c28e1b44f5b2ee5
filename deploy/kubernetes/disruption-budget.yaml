apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ramplan
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: ramplan
